using Xunit.Sdk;
using Xunit.v3;

// Many tests wait for another process, so more run at once than there are cores.
[assembly: Parallelization(MaxThreads = 4)]
[assembly: TestCollectionOrderer(typeof(MaxFirstLength))]

namespace CountdownDb.Tests.Support;

/// <summary>Starts the longest runs of tests first, so that none of them is left to finish alone.</summary>
public sealed class MaxFirstLength : ITestCollectionOrderer
{
    private static readonly string[] Longest =
    [
        "ClusterTests",
        "ExampleTests",
        "KillTests",
        "RepairTests",
        "SeriesJourneyTests",
        "StandardGameTests",
        "StoredOrLiveTests",
        "SweepTests",
        "PartTests",
    ];

    public IReadOnlyCollection<TTestCollection> OrderTestCollections<TTestCollection>(IReadOnlyCollection<TTestCollection> testCollections)
        where TTestCollection : ITestCollection =>
        [.. testCollections.OrderBy(collection => (uint)Array.FindIndex(Longest, collection.TestCollectionDisplayName.Contains))];
}
