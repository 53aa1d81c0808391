using System.Xml.Linq;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using Microsoft.AspNetCore.Components;

namespace CountdownDb.Tests.Layout;

[Trait(TestTier.Name, TestTier.Unit)]
public class LayoutTests
{
    [Fact]
    public void No_folder_uses_one_that_leads_back_to_it() => AssertNone(FolderGraph.InRings(FolderGraph.Uses));

    [Fact]
    public void A_ring_is_found_however_long()
    {
        Assert.Contains(new Use("Cli/Commands/Packs", "App/Editing", "ReleaseCommand", "ReleasePack"), FolderGraph.Uses);
        Use backward = new("Core/Rules", "Cli/Commands/Packs", "Tiles", "SwapCommand");
        Assert.Contains(backward, FolderGraph.InRings([.. FolderGraph.Uses, backward]));
    }

    [Theory]
    [InlineData("Core", "")]
    [InlineData("Packs", "Core")]
    [InlineData("Store", "Core Packs")]
    [InlineData("Files", "Core Packs")]
    [InlineData("Documents", "Core Packs Files")]
    [InlineData("Worker", "Core Store")]
    [InlineData("Cluster", "Core Store Worker")]
    [InlineData("Library", "Core Packs Store Files Worker App")]
    [InlineData("App", "Core Packs Store Files Worker")]
    [InlineData("Web", "Core Packs Store Files Documents Worker App")]
    public void A_project_knows_only_those_below_it(string project, string below) =>
        AssertNone(
            FolderGraph.Uses.Where(use =>
                FolderGraph.ProjectOf(use.From) == project && !below.Split(' ').Append(project).Contains(FolderGraph.ProjectOf(use.To))
            )
        );

    [Fact]
    public void The_stores_rows_stay_inside_it() =>
        AssertNone(FolderGraph.Uses.Where(use => use.To == "Store/Model" && FolderGraph.ProjectOf(use.From) != "Store"));

    [Fact]
    public void The_answer_checker_does_not_know_queries() =>
        AssertNone(
            FolderGraph.Uses.Where(use => use.From == "Core/Checking" && use.To.StartsWith("Core/Queries", StringComparison.Ordinal))
        );

    [Theory]
    [InlineData(nameof(CountdownDb.Store.Opening.Database))]
    [InlineData(nameof(CountdownDb.Store.Packs.PackStore))]
    [InlineData(nameof(PuzzleFinder))]
    [InlineData(nameof(PuzzleCounter))]
    [InlineData(nameof(QueryPlanner))]
    [InlineData(nameof(CountdownDb.Packs.Choosing.Dealer))]
    public void Commands_routes_and_pages_leave_the_assembling_to_App(string part) =>
        AssertNone(FolderGraph.Uses.Where(use => use.Used == part && FolderGraph.ProjectOf(use.From) is "Web" or "Cli" or "Library"));

    /// <summary>ShowStatus passes the workspace's Database on, and never names its type.</summary>
    [Fact]
    public void A_type_that_is_only_passed_along_counts_as_used() =>
        Assert.Contains(new Use("App/Upkeep", "Store/Opening", "ShowStatus", "Database"), FolderGraph.Uses);

    [Theory]
    [InlineData("Core")]
    [InlineData("Packs")]
    public void The_domain_needs_no_package(string project) =>
        Assert.All(FolderGraph.AssemblyOf(project).GetReferencedAssemblies(), reference =>
            Assert.Matches(@"^(System\.|CountdownDb\.Core$)", reference.Name)
        );

    /// <summary>Text is bound where it comes in: by a front end, or by a class of options.</summary>
    [Fact]
    public void No_action_or_search_takes_options_as_text() =>
        AssertNone(
            FolderGraph.Uses.Where(use =>
                use.Used == nameof(OptionValues)
                && FolderGraph.ProjectOf(use.From) is not ("Web" or "Cli")
                && !use.User.EndsWith("Options", StringComparison.Ordinal)
            )
        );

    [Fact]
    public void The_library_brings_no_web_server_PDF_or_cluster()
    {
        HashSet<string> reached = [];
        void Follow(System.Reflection.AssemblyName name)
        {
            if (reached.Add(name.Name) && name.Name.StartsWith("CountdownDb", StringComparison.Ordinal))
                Array.ForEach(System.Reflection.Assembly.Load(name).GetReferencedAssemblies(), Follow);
        }

        Follow(typeof(PuzzleDatabase).Assembly.GetName());
        Assert.Contains("Microsoft.Data.Sqlite", reached);
        Assert.All(reached, name => Assert.DoesNotMatch("AspNetCore|PdfSharp|Npgsql", name));
    }

    /// <summary>The inner projects are packed inside the library, so NuGet learns what they need from its project file alone.</summary>
    [Fact]
    public void The_library_names_every_package_of_the_projects_inside_it()
    {
        static IEnumerable<string> PackagesOf(string project) =>
            XDocument
                .Load(Repository.PathOf($"src/CountdownDb.{project}/CountdownDb.{project}.csproj"))
                .Descendants("PackageReference")
                .Where(reference => reference.Attribute("PrivateAssets") is null)
                .Select(reference => reference.Attribute("Include").Value);

        string[] inside = ["Packs", "Store", "Files", "Worker", "App"];
        Assert.Equal(inside.SelectMany(PackagesOf).Distinct().Order(), PackagesOf("Library").Order());
    }

    /// <summary>Razor makes every component public, and with it the types of its parameters.</summary>
    [Fact]
    public void Outside_the_two_packages_only_what_Razor_needs_is_public() =>
        Assert.Equal(
            ["Control"],
            FolderGraph
                .Projects.Except(["Core", "Library"])
                .Append("Migrations")
                .SelectMany(project => FolderGraph.AssemblyOf(project).GetExportedTypes())
                .Where(type => !type.IsAssignableTo(typeof(IComponent)) && type.Name != "_Imports")
                .Select(type => type.Name)
        );

    [Fact]
    public void Every_class_of_tests_is_in_one_tier() =>
        Assert.All(
            typeof(LayoutTests).Assembly.GetExportedTypes().Where(type => type.Name.EndsWith("Tests", StringComparison.Ordinal)),
            type => Assert.Single(type.GetCustomAttributes(inherit: true).OfType<TraitAttribute>(), trait => trait.Name == TestTier.Name)
        );

    private static void AssertNone(IEnumerable<Use> uses) =>
        Assert.True(!uses.Any(), string.Join('\n', uses.Select(use => $"{use.From} ({use.User}) uses {use.To} ({use.Used})")));
}
