using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <param name="Dealt">The tiles in the order that they go on the board.</param>
/// <param name="Anyway">Whether to accept the puzzle even if it has aired or is scheduled.</param>
internal sealed record GivenPuzzle(Puzzle Puzzle, IReadOnlyList<int> Dealt, bool Anyway);

/// <summary>Puts a user's own puzzle in a pack. It is solved and proved like a drawn one.</summary>
internal sealed class SetPuzzle(Workspace workspace, EditTarget target, PlaceChoice choice, GivenPuzzle given) : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control) => RepeatUntilSaved(read => TrySet(read, control));

    private EditedPack? TrySet(Pack read, SearchControl control)
    {
        (Puzzle puzzle, IReadOnlyList<int> dealt, bool anyway) = given;
        Slot slot = SlotFor(read, puzzle);
        Game game = RoundPlan.Of(read.Recipe, slot.Round, Workspace.Catalog).Game;
        PackPuzzle written = WriteUp.Of(slot, game, PuzzleRecord.Of(puzzle, game.Rules, control.Token)) with { Dealt = dealt };

        return TrySave((pack, usesOf) => pack.IsSameAs(read) ? Put(pack, written, [.. usesOf(puzzle)], anyway) : null);
    }

    private static PackEdit Put(Pack pack, PackPuzzle written, List<Use> uses, bool anyway)
    {
        bool isThere = pack.At(written.Slot)[0].Puzzle == written.Puzzle;
        if (!anyway && !isThere && uses.Find(use => use.IsWaiting || use.Status == UseStatus.Aired) is { } use)
            throw new PuzzleUsedException(use);

        string?[] warnings =
        [
            pack.SharedTilesWarning(written),
            pack.SharedTargetWarning(written),
            uses.Find(one => one.Status == UseStatus.Withdrawn) is { } withdrawn ? $"This puzzle {withdrawn.StatusInWords}." : null,
        ];
        return pack.Put([written]) with { Warnings = [.. warnings.OfType<string>()] };
    }

    /// <summary>Returns the slot for the puzzle. In a pack with all picks, that is the pick with the puzzle's number of large tiles.</summary>
    private Slot SlotFor(Pack pack, Puzzle puzzle)
    {
        Slot place = new SlotFinder(pack).Round(choice);
        int large = puzzle.Set.Large;
        bool fitsCall = large <= Recipe.MaxLarge && (place.Pick is null || place.Pick == large);
        if (pack.HasAllPicks && !fitsCall)
        {
            string call = place.Pick is null ? $"up to {Recipe.MaxLarge}" : $"{place.Pick}";
            throw new InputException(
                $"{puzzle} has {Plural.Of(large, "large tile")}, so it cannot answer a call for {call}: check its tiles."
            );
        }

        pack.RefuseIfAired(place);
        return pack.HasAllPicks ? place with { Pick = large } : place;
    }
}
