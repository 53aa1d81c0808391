namespace CountdownDb.Queries.Fields;

/// <summary>What it takes to know a field's value, from the cheapest to the most expensive.</summary>
internal enum FieldCost
{
    /// <summary>It follows from the tiles and the target.</summary>
    Free,

    /// <summary>It is in the set's results.</summary>
    Solved,

    /// <summary>It is in the set's analysis. In a game that has no analysis, a search finds it for one puzzle.</summary>
    Analysed,

    /// <summary>It is in the set's analysis, and a game that has no analysis lacks the field.</summary>
    Rated,

    /// <summary>It takes a search of its own, however much is stored.</summary>
    Searched,
}
