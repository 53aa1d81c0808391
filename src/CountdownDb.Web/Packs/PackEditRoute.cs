using CountdownDb.App.Options;

namespace CountdownDb.Web.Packs;

/// <summary>A change to a pack, which the API and the pages both post to /packs/NAME/VERB.</summary>
/// <param name="Id">The operation's id in the API.</param>
internal sealed record PackEditRoute(string Id, string Verb, string Summary, ChangeOptions Kind)
{
    public static IReadOnlyList<PackEditRoute> All { get; } =
    [
        new("editPack", "edit", "Change the name, title, numbers or dates", EditOptions.Labels),
        new("swapRound", "swap", "Replace one round", EditOptions.Swap),
        new(
            "setRound",
            "set",
            "Put a given puzzle in a round",
            EditOptions.Set with
            {
                Options = [EditOptions.Puzzle, .. EditOptions.Set.Options],
            }
        ),
        new("moveRound", "move", "Exchange two rounds", EditOptions.Move),
        new("extendPack", "extend", "Add episodes by the pack's own recipe", EditOptions.Extend),
        new("undoChange", "undo", "Take back a change", EditOptions.Undo),
        new("airRounds", "air", "Record what was broadcast", EditOptions.Air),
        new("releasePack", "release", "Let a pack's puzzles be drawn again", EditOptions.Release),
    ];

    public string Path => $"/packs/{{name}}/{Verb}";
}
