using System.Text;
using System.Text.RegularExpressions;
using CountdownDb.Files.Writing;

namespace CountdownDb.Files.Sites;

/// <summary>One file of a static site. Its content is made only when it is written.</summary>
/// <param name="Path">Its path within the site, with forward slashes.</param>
internal sealed record SiteFile(string Path, Action<Stream> Write);

/// <summary>
/// A folder that holds one static site, perhaps among the user's own files. A list in the folder says whose site it is and which files
/// belong to it, and no other file is ever replaced or removed. Each file appears whole, so a kill leaves a site that still works.
/// </summary>
/// <param name="siteId">Stays the same for as long as it is the same site.</param>
internal sealed partial class SiteFolder(string folder, string siteId)
{
    public const string ListName = "countdowndb-site.txt";

    public void Write(IReadOnlyList<SiteFile> files, CancellationToken cancellation)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
            throw new InputException($"{InputException.Quote(folder)} is no folder: give one such as site.");

        try
        {
            HashSet<string> old = ReadList();
            string[] paths = [.. files.Select(file => file.Path)];
            if (Array.Find(paths, path => !old.Contains(path) && Path.Exists(PathOf(path))) is { } foreign)
                throw new InputException(
                    $"{PathOf(foreign)} is no part of this pack's site, so nothing was published: move it, or choose another folder."
                );

            // A file is listed before it is written and until after it is removed, so that a kill leaves none that we would not know as ours.
            Directory.CreateDirectory(folder);
            WriteList(old.Union(paths));
            foreach (SiteFile file in files)
            {
                cancellation.ThrowIfCancellationRequested();
                WriteIfChanged(file);
            }

            foreach (string outdated in old.Except(paths).Select(PathOf).Where(File.Exists))
                File.Delete(outdated);

            WriteList(paths);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string remedy = FullDisk.Caused(error) ? "no space is left on the disk" : "the folder must be writable";
            throw new InputException($"The site in {folder} could not be brought up to date: {remedy}.", error);
        }
    }

    // Only a plain name is taken from the list, so that an edited list cannot have a file elsewhere removed.
    [GeneratedRegex(@"^([a-z]+/)?[a-z0-9-]+\.[a-z]+$")]
    private static partial Regex PlainPath();

    private static bool Holds(string path, ReadOnlySpan<byte> content) =>
        File.Exists(path) && content.SequenceEqual(File.ReadAllBytes(path));

    private string PathOf(string pathInSite) => Path.Combine(folder, pathInSite);

    private HashSet<string> ReadList()
    {
        if (!File.Exists(PathOf(ListName)))
            return [];

        string[] lines = File.ReadAllLines(PathOf(ListName));
        if (lines.FirstOrDefault() != siteId)
            throw new InputException(
                $"{folder} holds another pack's site, so nothing was published: choose another folder, or empty that one."
            );

        return [.. lines.Skip(1).Where(line => PlainPath().IsMatch(line))];
    }

    private void WriteList(IEnumerable<string> paths)
    {
        byte[] content = Encoding.UTF8.GetBytes(string.Join('\n', [siteId, .. paths.Order(StringComparer.Ordinal), ""]));

        // Opening an output file also clears away any draft that a kill has left.
        using OutputFile list = new(PathOf(ListName), replace: true);
        if (!Holds(PathOf(ListName), content))
            list.Write(stream => stream.Write(content));
    }

    // A file that is right already keeps its time, so that whatever uploads the folder sends only what is new. Files are not flushed to
    // disk one by one, since a site has thousands, and publishing again mends any that a power cut has spoilt.
    private void WriteIfChanged(SiteFile file)
    {
        using MemoryStream content = new();
        file.Write(content);
        string path = PathOf(file.Path);
        if (Holds(path, content.ToArray()))
            return;

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        FileStream draft = Drafts.Create(folder);
        try
        {
            using (draft)
            {
                content.WriteTo(draft);
                draft.Flush();
                File.Move(draft.Name, path, overwrite: true);
            }
        }
        finally
        {
            File.Delete(draft.Name);
        }
    }
}
