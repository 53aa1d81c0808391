namespace CountdownDb.Packs;

internal static class SheetGroups
{
    public const int Most = 5;

    /// <summary>The ability group of a sheet, both counting from 0. The easiest come first, and the groups are as equal as can be.</summary>
    public static int Of(int sheet, int sheets, int groups) => sheet * groups / sheets;
}
