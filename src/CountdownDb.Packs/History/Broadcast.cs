namespace CountdownDb.Packs.History;

/// <summary>One airing of a puzzle. A pack and several imported logs may each have a record of the same airing.</summary>
internal sealed class Broadcast(Use first)
{
    /// <summary>The best record of the airing, with any number, date or round that it lacks taken from the other records.</summary>
    public Use Merged { get; private set; } = first;

    public List<Use> Records { get; } = [first];

    /// <summary>
    /// Groups one puzzle's aired records by broadcast. Complete records are placed first, so that a vague one cannot join two
    /// broadcasts that differ.
    /// </summary>
    public static List<Broadcast> Group(IEnumerable<Use> aired)
    {
        List<Broadcast> broadcasts = [];
        foreach (Use use in aired.OrderBy(use => (use.Pack is null, MissingFacts(use), use.Round is null, use.Row)))
        {
            if (
                (broadcasts.Find(one => use.IsSameBroadcast(one.Merged)) ?? broadcasts.Find(one => use.MayBeSameBroadcast(one.Merged))) is
                { } same
            )
                same.Add(use);
            else
                broadcasts.Add(new Broadcast(use));
        }

        return broadcasts;
    }

    /// <summary>Returns one puzzle's uses in the order they were saved, with the records of each broadcast merged into one.</summary>
    public static IEnumerable<Use> Merge(IReadOnlyCollection<Use> uses) =>
        uses.Where(use => use.Status != UseStatus.Aired)
            .Concat(Group(uses.Where(use => use.Status == UseStatus.Aired)).Select(broadcast => broadcast.Merged))
            .OrderBy(use => use.Row);

    private static int MissingFacts(Use use) => (use.Number is null ? 1 : 0) + (use.Date is null ? 1 : 0);

    private void Add(Use use)
    {
        Records.Add(use);
        Merged = Merged with { Number = Merged.Number ?? use.Number, Date = Merged.Date ?? use.Date, Round = Merged.Round ?? use.Round };
    }
}
