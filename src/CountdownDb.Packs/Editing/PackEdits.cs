using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;

namespace CountdownDb.Packs.Editing;

/// <summary>The changes that can be made to a pack. None of them saves anything.</summary>
internal static class PackEdits
{
    /// <summary>
    /// Puts puzzles in their slots, which are all in one round. The old puzzles are withdrawn, unless they are the same as the new
    /// ones.
    /// </summary>
    public static PackEdit Put(this Pack pack, IReadOnlyList<PackPuzzle> puzzles)
    {
        Slot place = puzzles.Count == 1 ? puzzles[0].Slot : puzzles[0].Slot.WholeRound;
        pack.RefuseIfAired(place);
        PackPuzzle[] old = pack.At(place);
        string boards = string.Join("; ", puzzles.Select(puzzle => $"{puzzle.Target} from {string.Join(' ', puzzle.Dealt)}"));
        string summary = $"Put {boards} in {pack.Describe(place)}.";
        if (old.Select(puzzle => puzzle.Puzzle).SequenceEqual(puzzles.Select(puzzle => puzzle.Puzzle)))
            return new PackEdit(pack.With(old.Zip(puzzles, WithBoardOf)), summary);

        IEnumerable<Withdrawal> withdrawn = old.Select(puzzle => new Withdrawal(puzzle.Puzzle, puzzle.Slot));
        return new PackEdit(pack.With(puzzles) with { Withdrawn = [.. pack.Withdrawn, .. withdrawn] }, summary);
    }

    public static PackEdit Exchange(this Pack pack, Slot one, Slot other)
    {
        if (one == other)
            throw new InputException("A round cannot be exchanged with itself: choose another.");

        if (!pack.Recipe.RulesOf(one.Round).AreSameAs(pack.Recipe.RulesOf(other.Round)))
            throw new EditRefusedException(
                $"Rounds {one.Round} and {other.Round} are played by different rules, so they cannot be exchanged."
            );

        pack.RefuseIfAired(one);
        pack.RefuseIfAired(other);
        IEnumerable<PackPuzzle> Moved(Slot from, Slot to) =>
            pack.At(from).Select(puzzle => puzzle with { Slot = to with { Pick = puzzle.Pick } });
        PackPuzzle[] moved = [.. Moved(one, other), .. Moved(other, one)];
        Pack after = pack.With(moved);
        return new PackEdit(after, $"Exchanged {pack.Describe(one)} with {pack.Describe(other)}.")
        {
            Warnings = [.. moved.Where(_ => one.Episode != other.Episode).Select(after.SharedTargetWarning).OfType<string>()],
        };
    }

    /// <param name="called">The rounds that were broadcast, each with the pick that was called. That pick replaces any that was recorded.</param>
    /// <param name="unaired">Rounds that were not broadcast after all.</param>
    public static PackEdit Air(this Pack pack, IEnumerable<Slot> called, IEnumerable<Slot> unaired)
    {
        ILookup<Slot, PackPuzzle> rounds = pack.Puzzles.ToLookup(puzzle => puzzle.Slot.WholeRound);
        Slot[] aired =
        [
            .. called.Where(call => !rounds[call.WholeRound].Any(puzzle => call.Covers(puzzle.Slot) && puzzle.Status == UseStatus.Aired)),
        ];
        Slot[] reset = [.. unaired.Where(round => rounds[round].Any(puzzle => puzzle.Status == UseStatus.Aired))];
        if (pack.HasAllPicks && aired.Where(call => call.Pick is null).ToArray() is [var unknown, ..])
            throw new InputException(
                $"Only one pick of a round airs, so nothing was recorded. Say which was called in {pack.Describe(unknown)}{HowToName(unknown)}."
            );

        IEnumerable<PackPuzzle> Called(Slot call) =>
            rounds[call.WholeRound].Select(puzzle => puzzle with { Status = puzzle.Slot == call ? UseStatus.Aired : UseStatus.Freed });
        return new PackEdit(
            pack.With([
                .. aired.SelectMany(Called),
                .. reset.SelectMany(round => rounds[round]).Select(puzzle => puzzle with { Status = UseStatus.Scheduled }),
            ]),
            $"{DescribeMarks(pack, aired, "aired")} {DescribeMarks(pack, reset, "not aired")}".Trim()
        );
    }

    public static PackEdit Release(this Pack pack, TimeProvider clock) =>
        new(pack with { Released = pack.Released ?? clock.Timestamp() }, "Released it.");

    public static void RefuseIfAired(this Pack pack, Slot place)
    {
        if (pack.At(place).Any(puzzle => puzzle.Status != UseStatus.Scheduled))
            throw new EditRefusedException(
                $"The pack's {pack.Describe(place.WholeRound)} has aired, so it cannot change. If it has not, undo that first."
            );
    }

    /// <summary>A puzzle that is typed again keeps its saved wording, and takes only the new order of its tiles.</summary>
    private static PackPuzzle WithBoardOf(PackPuzzle saved, PackPuzzle retyped) =>
        saved.Dealt.SequenceEqual(retyped.Dealt) ? saved : saved with { Dealt = retyped.Dealt };

    private static string DescribeMarks(Pack pack, Slot[] rounds, string state) =>
        rounds switch
        {
            [] => "",
            [var only] => $"Marked {pack.Describe(only)} as {state}.",
            [var first, .., var last] when first.Episode == last.Episode =>
                $"Marked {Plural.Of(rounds.Length, "round")} of episode {pack.Numbering.NumberOf(first.Episode)} as {state}.",
            _ => $"Marked {Plural.Of(rounds.Length, "round")} as {state}.",
        };

    private static Advice HowToName(Slot round)
    {
        WrittenOptions options = new(
            PlaceOptions.Episode.Is(round.Episode),
            PlaceOptions.Round.Is(round.Round),
            new(PlaceOptions.Pick, "N")
        );
        return Remedy.GiveOptions.Joined(": ", about: $"{options}");
    }
}
