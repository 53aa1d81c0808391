namespace CountdownDb.Files.Sites;

/// <summary>A pack as a static site. Its pages are drawn by the Documents project, which lies above the code that publishes them.</summary>
internal interface IPackSite
{
    /// <summary>Names the site, whatever its pack is later called and whichever store that is restored to.</summary>
    string Id { get; }

    /// <summary>The days that are shown, the earliest first.</summary>
    IReadOnlyList<SiteDay> Days { get; }

    /// <summary>Every file, in an order in which none links to one that is new and comes later.</summary>
    IReadOnlyList<SiteFile> Files { get; }
}
