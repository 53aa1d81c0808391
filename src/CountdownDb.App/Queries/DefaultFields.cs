using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;

namespace CountdownDb.App.Queries;

/// <summary>Chooses the fields to show when a request names none.</summary>
internal static class DefaultFields
{
    /// <summary>Returns the basic fields, and those of the analysis that the query chooses or sorts by, or that explain one of these.</summary>
    public static PuzzleField[] For(QueryFilter filter, SortOrder<PuzzleRecord>? order)
    {
        Criteria criteria = filter.Criteria;
        return [.. PuzzleFields.Basic, .. Array.FindAll(PuzzleFields.All, field => (field.IsAnalysed && IsUsed(field)) || Explains(field))];

        bool IsUsed(PuzzleField field) => criteria.Mentions(field) || order?.Fields.Contains(field) == true;

        bool Explains(PuzzleField field)
        {
            if (field == PuzzleFields.Difficulty)
                return criteria.Tier is not null || criteria.Like is not null;
            if (field == PuzzleFields.Shape)
                return criteria.Like is not null;
            if (field == PuzzleFields.Method || field == PuzzleFields.Strain)
                return IsUsed(PuzzleFields.Strain);
            if (field == PuzzleFields.Themes)
                return Array.Exists(PuzzleFields.ThemeFlags, IsUsed);
            if (field == PuzzleFields.Chance)
                return IsUsed(PuzzleFields.Level) && field.ExistsIn(filter.Game);
            return false;
        }
    }
}
