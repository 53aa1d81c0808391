namespace CountdownDb.Files.Printing;

/// <summary>Who a copy of a pack is for.</summary>
internal enum Copy
{
    Host,

    /// <summary>No answers, in any format.</summary>
    Contestant,
    Worksheet,

    /// <summary>Rows with no answers, and each tile in a column of its own.</summary>
    Graphics,
}
