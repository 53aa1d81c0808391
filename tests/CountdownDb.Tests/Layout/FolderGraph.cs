using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Loader;

namespace CountdownDb.Tests.Layout;

/// <summary>A type in one folder of src, such as Core/Queries, names a type in another, or is handed one by a member that it calls.</summary>
internal sealed record Use(string From, string To, string User, string Used);

/// <summary>Which folder uses which, read from the compiled code. It goes by files, since Core's public types share one namespace.</summary>
internal static partial class FolderGraph
{
    private static readonly Lazy<List<Use>> Loaded = new(Load);

    public static IReadOnlyList<string> Projects { get; } =
    ["Core", "Packs", "Store", "Files", "Documents", "Worker", "Cluster", "App", "Library", "Web", "Cli"];

    public static IReadOnlyList<Use> Uses => Loaded.Value;

    public static System.Reflection.Assembly AssemblyOf(string project) =>
        System.Reflection.Assembly.Load(project == "Cli" ? "countdowndb" : $"CountdownDb.{project}");

    public static string ProjectOf(string folder) => folder.Split('/')[0];

    /// <summary>The uses that lie on a ring: those whose second folder leads back to the first.</summary>
    public static IEnumerable<Use> InRings(IReadOnlyList<Use> uses)
    {
        var next = uses.Select(use => (use.From, use.To)).Distinct().ToLookup(pair => pair.From, pair => pair.To);
        return uses.DistinctBy(use => (use.From, use.To)).Where(use => Leads(use.To, use.From, []));

        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && next[from].Any(step => Leads(step, to, seen)));
    }

    private static List<Use> Load()
    {
        var folders = Projects.SelectMany(Declarations).Distinct().ToDictionary(type => (type.Assembly, type.Name), type => type.Folder);
        var types = new ArchLoader().LoadAssemblies([.. Projects.Select(AssemblyOf)]).Build().Types;
        return
        [
            .. (
                from type in types
                from dependency in type.Dependencies
                from used in WithArguments(dependency.Target, dependency.TargetGenericArguments).Concat(Returned(dependency))
                select new Use(FolderOf(type), FolderOf(used), type.Name, used.Name)
            )
                .Where(use => use.From is not null && use.To is not null && use.From != use.To)
                .Distinct(),
        ];

        // A nested type lives where its outermost type does. A type parameter lives nowhere.
        string FolderOf(IType type) =>
            type.IsGenericParameter
                ? null
                : folders.GetValueOrDefault((type.Assembly?.Name.Split(',')[0], type.FullName.Split('+', '`')[0].Split('.')[^1]));
    }

    // Code can take a value from one member and pass it to another without ever naming its type.
    private static IEnumerable<IType> Returned(ITypeDependency dependency) =>
        dependency is IMemberMemberDependency { TargetMember: MethodMember { ReturnTypeInstance: { } returned } }
            ? WithArguments(returned.Type, returned.GenericArguments)
            : [];

    private static IEnumerable<IType> WithArguments(IType type, IEnumerable<GenericArgument> arguments) =>
        [type, .. arguments.SelectMany(argument => WithArguments(argument.Type, argument.GenericArguments))];

    private static IEnumerable<(string Assembly, string Name, string Folder)> Declarations(string project)
    {
        string root = Repository.PathOf($"src/CountdownDb.{project}");
        foreach (string file in Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories))
        {
            string folder = project + Path.GetDirectoryName(file)[root.Length..].Replace('\\', '/');
            foreach (string name in folder.Split('/') is [_, "bin" or "obj", ..] ? [] : TypesIn(file))
                yield return (AssemblyOf(project).GetName().Name, name, folder);
        }
    }

    private static IEnumerable<string> TypesIn(string file) =>
        Path.GetExtension(file) switch
        {
            ".razor" when Path.GetFileName(file) != "_Imports.razor" => [Path.GetFileNameWithoutExtension(file)],
            ".cs" => Declaration().Matches(File.ReadAllText(file)).Select(match => match.Groups[1].Value),
            _ => [],
        };

    [GeneratedRegex(@"^(?:public|internal) (?:[a-z]+ )+([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
