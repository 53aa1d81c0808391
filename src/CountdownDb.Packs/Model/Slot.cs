namespace CountdownDb.Packs.Model;

/// <summary>A place in a pack.</summary>
/// <param name="Pick">The number of large tiles, if the round has a puzzle for each. Null stands for the whole round.</param>
internal readonly record struct Slot(int Episode, int Round, int? Pick)
{
    public Slot WholeRound => this with { Pick = null };

    public bool Covers(Slot other) => this == other || this == other.WholeRound;

    public static string PickInWords(int pick) => $"{(pick == 0 ? "no" : pick)} large";

    // The text that a record generates would print <see cref="WholeRound"/>, which is a slot too, and so would never end.
    public override string ToString() => $"episode {Episode}, round {Round}{(Pick is { } pick ? $", {PickInWords(pick)}" : "")}";
}
