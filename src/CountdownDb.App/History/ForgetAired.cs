using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.History;

namespace CountdownDb.App.History;

/// <summary>Removes what an import recorded.</summary>
internal sealed class ForgetAired(Workspace workspace)
{
    /// <summary>Forgets a whole import, and returns a sentence that says so.</summary>
    public string ForgetImport(int number)
    {
        Import import = workspace.Imports.Forget(number)
            ?? throw new InputException($"There is no import {number}{Remedy.ListImports.Joined(": ")}.")
            {
                Reason = ProblemReason.UnknownImport,
            };
        return $"Forgot import {import.Number}, {InputException.Quote(import.Source)}, with its {Plural.Of(import.Puzzles, "puzzle")}.";
    }

    /// <summary>Forgets one line of the history, and no other broadcast of its puzzle. Returns the batch number that undoes it.</summary>
    public long ForgetLine(Use seen)
    {
        bool IsSeen(Use use) => (use.Status, use.Number, use.Date, use.Pack) == (seen.Status, seen.Number, seen.Date, null);
        IEnumerable<Use> Chosen(List<Use> uses) =>
            seen.Status == UseStatus.Aired
                ? Broadcast.Group(uses.Where(use => use.Status == UseStatus.Aired)).Find(one => IsSeen(one.Merged))?.Records ?? []
                : uses.Where(IsSeen).Take(1);

        return workspace.Forgotten.Forget(seen.Puzzle, Chosen)
            ?? throw new EditRefusedException(
                $"The history no longer has that line for {seen.Puzzle}, so nothing was forgotten: look again."
            );
    }

    /// <summary>Returns the line that was forgotten in a batch, or null if that has been undone.</summary>
    public Use? FindForgotten(long number) => Broadcast.Merge(workspace.Forgotten.Records(number)).FirstOrDefault();

    /// <summary>Brings back a forgotten line, and returns it.</summary>
    public Use Undo(long number)
    {
        if (FindForgotten(number) is not { } line || !workspace.Forgotten.Undo(number))
            throw new EditRefusedException("That has been undone already.");

        return line;
    }

    /// <summary>Forgets everything that imports say about a puzzle, and returns a sentence that says so.</summary>
    public string ForgetPuzzle(Puzzle puzzle)
    {
        string InPacks() =>
            string.Concat(
                workspace
                    .History.Find(new HistorySearch(puzzle))
                    .Where(use => use is { Pack: not null, Status: not UseStatus.Freed })
                    .Select(use => $" It {use.StatusInWords}.")
            );

        if (!workspace.History.Find(new HistorySearch(puzzle)).Any() || workspace.Forgotten.Forget(puzzle, all => all) is null)
            throw new EditRefusedException($"No import has {puzzle}, so there is nothing to forget.{InPacks()}");

        return $"Forgot what was imported about {puzzle}.{InPacks()}";
    }
}
