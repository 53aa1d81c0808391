using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Packs;
using CountdownDb.Packs.Editing;
using CountdownDb.Rules;

namespace CountdownDb.App.History;

/// <summary>Removes what an import recorded. Each method returns a sentence that says what it did.</summary>
internal sealed class ForgetAired(Workspace workspace)
{
    public string Import(string number)
    {
        Import import = workspace.Imports.Forget(Numbers.Parse(number, "import", 1, int.MaxValue))
            ?? throw new InputException($"There is no import {number}: 'pack imports' shows the numbers.");
        return $"Forgot import {import.Number}, {InputException.Quote(import.Source)}, with its {Plural.Of(import.Puzzles, "puzzle")}.";
    }

    public string Puzzle(string text)
    {
        Puzzle puzzle = PuzzleText.ParseWhole(text);
        string InPacks() =>
            string.Concat(
                workspace
                    .History.Find(new HistorySearch(puzzle))
                    .Where(use => use is { Pack: not null, Status: not UseStatus.Freed })
                    .Select(use => $" It {use.Predicate}.")
            );

        return workspace.History.Find(new HistorySearch(puzzle)).Any() && workspace.Imports.Forget(puzzle)
            ? $"Forgot what was imported about {puzzle}.{InPacks()}"
            : throw new EditRefusedException($"No import has {puzzle}, so there is nothing to forget.{InPacks()}");
    }
}
