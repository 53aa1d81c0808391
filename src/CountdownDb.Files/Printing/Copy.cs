namespace CountdownDb.Files.Printing;

/// <summary>Who a copy of a pack is for.</summary>
internal enum Copy
{
    Host,

    /// <summary>No answers, in any format.</summary>
    Contestant,
    Worksheet,
}
