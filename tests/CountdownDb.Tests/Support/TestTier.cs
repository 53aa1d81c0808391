namespace CountdownDb.Tests.Support;

/// <summary>
/// Every class of tests is in one tier. <c>dotnet test</c> runs the first two, and <c>dotnet test --filter Tier=system</c>
/// runs the last. A long test in a quick class is marked <see cref="System"/> by itself, and that mark wins.
/// </summary>
internal static class TestTier
{
    public const string Name = "Tier";

    /// <summary>Quick, and with no service and no other process.</summary>
    public const string Unit = "unit";

    /// <summary>Whole commands, real stores and real services. They need nothing but .NET.</summary>
    public const string Integration = "integration";

    /// <summary>Tests that need another program, such as a browser or a shell, and long searches for faults.</summary>
    public const string System = "system";
}
