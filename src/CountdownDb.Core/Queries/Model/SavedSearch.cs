namespace CountdownDb.Queries.Model;

/// <summary>A game, criteria and an order, kept under a name.</summary>
/// <param name="Options">The text of each option, as it was typed, by the option's name.</param>
internal sealed record SavedSearch(string Name, IReadOnlyDictionary<string, string> Options)
{
    public bool AsksTheSameAs(IReadOnlyDictionary<string, string> options) =>
        options.Count == Options.Count && !options.Except(Options).Any();
}
