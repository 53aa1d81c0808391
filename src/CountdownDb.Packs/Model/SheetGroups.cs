namespace CountdownDb.Packs.Model;

internal static class SheetGroups
{
    public const int Max = 5;

    /// <summary>
    /// Returns the ability group of a sheet, both counting from 0. The easiest group comes first, and the groups are as equal in size
    /// as possible.
    /// </summary>
    public static int Of(int sheet, int sheets, int groups) => sheet * groups / sheets;
}
