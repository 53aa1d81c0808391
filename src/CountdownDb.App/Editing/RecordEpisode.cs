using CountdownDb.App.Setup;
using CountdownDb.Packs;
using CountdownDb.Packs.Editing;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>What became of a round.</summary>
/// <param name="Pick">In a pack with all picks, the one that was called.</param>
internal sealed record RoundOutcome(bool HasAired, int? Pick = null);

/// <summary>Records what became of some rounds of an episode. Any other round is left as it is.</summary>
internal sealed class RecordEpisode(Workspace workspace, EditTarget target, int episode, IReadOnlyDictionary<int, RoundOutcome> byRound)
    : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control) =>
        Save(pack =>
        {
            ILookup<bool, Slot> rounds = new SlotFinder(pack)
                .MatchingRounds(new PlaceChoice(episode))
                .Where(round => byRound.ContainsKey(round.Round))
                .ToLookup(round => byRound[round.Round].HasAired);
            PackEdit edit = pack.Air(
                rounds[true].Select(round => round with { Pick = pack.HasAllPicks ? byRound[round.Round].Pick : null }),
                rounds[false]
            );

            // "Not aired" changes nothing in a round that is waiting, so it leaves no mark that a later form could run into.
            return edit with
            {
                AnsweredRounds = [.. rounds[true], .. rounds[false]],
            };
        });
}
