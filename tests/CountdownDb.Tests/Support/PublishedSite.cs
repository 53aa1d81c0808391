using System.Text.RegularExpressions;

namespace CountdownDb.Tests.Support;

/// <summary>Reads a folder that pack publish has written.</summary>
internal static class PublishedSite
{
    /// <summary>Returns the text of each file, by its path within the site.</summary>
    public static Dictionary<string, string> Read(string folder) =>
        Directory
            .GetFiles(folder, "*", SearchOption.AllDirectories)
            .ToDictionary(path => Path.GetRelativePath(folder, path).Replace('\\', '/'), File.ReadAllText);

    /// <summary>Follows every link from the home page.</summary>
    /// <param name="deepFile">A file that the links must lead to, so that a home page with no links cannot pass.</param>
    public static void AssertLinksHold(Dictionary<string, string> files, string deepFile)
    {
        List<string> reached = ["index.html"];
        for (int index = 0; index < reached.Count; index++)
        {
            Uri page = new($"http://site/{reached[index]}");
            Assert.Contains(reached[index], files.Keys);
            var links = Regex.Matches(files[reached[index]], "href=\"([^\"]*)\"").Select(link => link.Groups[1].Value).ToList();
            Assert.All(links, link => Assert.Matches("^[^/:]+(/[^/:]+)*$", link));
            reached.AddRange([.. links.Select(link => new Uri(page, link).AbsolutePath[1..]).Except(reached)]);
        }

        Assert.Contains(deepFile, reached);
    }
}
