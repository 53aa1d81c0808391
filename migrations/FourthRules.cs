namespace CountdownDb.Migrations;

/// <summary>
/// What format 4 refuses to store, as triggers. A constraint would hold the rows that are there already to the rule, and a
/// released store that broke it could then not be opened.
/// </summary>
internal static class FourthRules
{
    private static readonly Rule[] Rules =
    [
        new(
            "pack_puzzles",
            "place",
            "pack_id, episode, round, pick",
            "A place in a pack has one puzzle, an episode and a round from 1, and no pick or one from 0 to 4.",
            """
            NEW.episode < 1 OR NEW.round < 1 OR NEW.pick NOT BETWEEN 0 AND 4 OR EXISTS (
                SELECT 1 FROM pack_puzzles WHERE pack_id = NEW.pack_id AND episode = NEW.episode AND round = NEW.round
                AND (pick = NEW.pick OR pick IS NULL OR NEW.pick IS NULL) AND id <> NEW.id)
            """
        ),
        new(
            "pack_changes",
            "revision",
            "pack_id, revision",
            "A revision of a pack has one change, and the first has none.",
            "NEW.revision < 2 OR EXISTS (SELECT 1 FROM pack_changes WHERE pack_id = NEW.pack_id AND revision = NEW.revision AND id <> NEW.id)"
        ),
        new(
            "uses",
            "status",
            "status, pack_id, import_id",
            "A use is scheduled, aired, freed or withdrawn, and belongs to one pack or one import at most.",
            "NEW.status NOT IN ('scheduled', 'aired', 'freed', 'withdrawn') OR (NEW.pack_id IS NOT NULL AND NEW.import_id IS NOT NULL)"
        ),
        new("jobs", "stage", "stage", "A job is of results, analysis or census.", "NEW.stage NOT IN ('results', 'analysis', 'census')"),
    ];

    /// <summary>For each rule, a trigger on new rows and one on changed rows.</summary>
    public static IEnumerable<string> Triggers =>
        Rules.SelectMany(rule => (string[])[Trigger(rule, "insert", "INSERT"), Trigger(rule, "update", $"UPDATE OF {rule.Columns}")]);

    private static string Trigger(Rule rule, string suffix, string statement) =>
        $"""
            CREATE TRIGGER {rule.Table}_{rule.Name}_on_{suffix} BEFORE {statement} ON {rule.Table}
            WHEN {rule.IsBroken}
            BEGIN SELECT RAISE(ABORT, '{rule.Sentence}'); END;
            """;

    /// <param name="Columns">The columns that it is about.</param>
    /// <param name="IsBroken">A condition on the row as it would be.</param>
    private sealed record Rule(string Table, string Name, string Columns, string Sentence, string IsBroken);
}
