namespace CountdownDb.Notation;

/// <summary>Suggests what a mistyped word was meant to be.</summary>
internal static class Spelling
{
    private const int MaxEdits = 2;

    /// <summary>The known word that a mistyped one was probably meant to be, or null if none is near.</summary>
    public static string? Likeliest(string word, IEnumerable<string> known) =>
        known.Where(name => IsNear(name, word)).MinBy(name => EditDistance(name, word));

    private static bool IsNear(string name, string word) => word.Length <= 2 * name.Length && EditDistance(name, word) <= MaxEdits;

    /// <summary>The fewest letters to insert, delete or replace to turn one word into the other (Levenshtein distance).</summary>
    private static int EditDistance(string one, string other)
    {
        int[] row = [.. Enumerable.Range(0, other.Length + 1)];
        foreach (char letter in one)
        {
            int diagonal = row[0];
            row[0]++;
            for (int index = 1; index < row.Length; index++)
            {
                int byInsertingOrDeleting = Math.Min(row[index], row[index - 1]) + 1;
                int byReplacing = letter == other[index - 1] ? diagonal : diagonal + 1;
                diagonal = row[index];
                row[index] = Math.Min(byInsertingOrDeleting, byReplacing);
            }
        }

        return row[^1];
    }
}
