namespace CountdownDb.Packs;

/// <summary>One airing of a puzzle. A pack and several imported logs may each have a record of the same airing.</summary>
internal sealed class Broadcast(Use first)
{
    /// <summary>The best record of the airing, with any number, date or round that it lacks taken from the other records.</summary>
    public Use Facts { get; private set; } = first;

    public List<Use> Records { get; } = [first];

    /// <summary>
    /// Groups one puzzle's aired records by broadcast. Complete records are placed first, so that a vague one cannot join two
    /// broadcasts that differ.
    /// </summary>
    public static List<Broadcast> Of(IEnumerable<Use> aired)
    {
        List<Broadcast> broadcasts = [];
        foreach (Use use in aired.OrderBy(use => (use.Pack is null, Gaps(use), use.Round is null, use.Row)))
        {
            if ((broadcasts.Find(one => use.IsSurelyOf(one.Facts)) ?? broadcasts.Find(one => use.MayBeOf(one.Facts))) is { } same)
                same.Add(use);
            else
                broadcasts.Add(new Broadcast(use));
        }

        return broadcasts;
    }

    /// <summary>Returns one puzzle's uses in the order they were saved, with the records of each broadcast merged into one.</summary>
    public static IEnumerable<Use> Merge(IReadOnlyCollection<Use> uses) =>
        uses.Where(use => use.Status != UseStatus.Aired)
            .Concat(Of(uses.Where(use => use.Status == UseStatus.Aired)).Select(broadcast => broadcast.Facts))
            .OrderBy(use => use.Row);

    private static int Gaps(Use use) => (use.Number is null ? 1 : 0) + (use.Date is null ? 1 : 0);

    private void Add(Use use)
    {
        Records.Add(use);
        Facts = Facts with { Number = Facts.Number ?? use.Number, Date = Facts.Date ?? use.Date, Round = Facts.Round ?? use.Round };
    }
}
