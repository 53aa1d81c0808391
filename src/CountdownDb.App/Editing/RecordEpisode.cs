using CountdownDb.App.Setup;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;
using CountdownDb.Searching;

namespace CountdownDb.App.Editing;

/// <summary>Whether a round has aired.</summary>
/// <param name="Pick">In a pack with all picks, the pick that was called.</param>
internal sealed record RoundOutcome(bool HasAired, int? Pick = null);

/// <summary>Records whether some rounds of an episode have aired. Any other round is left as it is.</summary>
internal sealed class RecordEpisode(Workspace workspace, EditTarget target, int episode, IReadOnlyDictionary<int, RoundOutcome> byRound)
    : EditPack(workspace, target)
{
    public override EditedPack Run(SearchControl control) =>
        Save(pack =>
        {
            Slot[] answered =
            [
                .. new SlotFinder(pack).MatchingRounds(new PlaceChoice(episode)).Where(round => byRound.ContainsKey(round.Round)),
            ];
            IEnumerable<Slot> called = answered
                .Where(round => byRound[round.Round].HasAired)
                .Select(round => round with { Pick = pack.HasAllPicks ? byRound[round.Round].Pick : null });
            PackEdit edit = pack.Air(called, unaired: answered.Where(round => !byRound[round.Round].HasAired));

            // "Not aired" changes nothing in a round that is waiting. So the answered rounds are listed, and a conflict in one of them is
            // still noticed.
            return edit with
            {
                AnsweredRounds = answered,
            };
        });
}
