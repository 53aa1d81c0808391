using System.CommandLine;
using System.Text;
using CountdownDb.Cli;
using CountdownDb.Cli.Running;
using CountdownDb.JobUnits;
using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Store.Jobs;
using CountdownDb.Tables;

namespace CountdownDb.Tests.Promises;

/// <summary>
/// Writes docs/reference.md from the program's commands. An option that several commands share is described once, in a
/// group. A command links to a group only for options whose name, value and help are all the group's, so the page still
/// pins every option of every command.
/// </summary>
internal static class ReferencePage
{
    /// <summary>Each group takes the wording of its options from one command that has them all.</summary>
    private static readonly (string Title, string Command, IEnumerable<string> Names)[] GroupSources =
    [
        ("Game", "query", GameOptions.All.Select(option => option.Name)),
        ("Set criteria", "query", SetCriterionOptions.All.Select(option => option.Name)),
        ("Puzzle criteria", "query", CriterionOptions.All.Except(SetCriterionOptions.All).Select(option => option.Name)),
        ("Choosing rows", "query", ["count", "random", "seed", "sort", "limit"]),
        ("Searching", "query", ["saved", "model", "time-limit"]),
        ("Given puzzles", "solve", ["target", "input", "map", "keep", "max-used", "lock"]),
        ("Output", "query", ["format", "columns", "out", "force", "excel"]),
        ("Printing", "pack create", ["copy", "paper", "language", "format"]),
        ("Changing a pack", "pack set", ["episode", "round", "pick", "revision"]),
    ];

    private static readonly (string Rows, IEnumerable<Heading> Fields)[] OutputFields =
    [
        ("`query`, `solve`", PuzzleFields.List.All),
        ("`solve --all`", SolutionRecord.Fields.All),
        ("`sets`", SetRecord.Fields.All),
        ("`check`", CheckRecord.Fields.All),
        ("`census`", CensusReport.Fields.All),
        ("`census --per-target`", CensusReport.TargetFields.All),
        ("`pack create`, `export`, and the commands that change a pack", PackFields.Puzzles.All),
        ("`pack list`", PackSummary.Fields.All),
        ("`pack imports`", Import.Fields.All),
        ("`history`", Use.Fields.All),
        ("`status`", JobStatus.Fields.All),
    ];

    public static IEnumerable<Command> Commands => WithSubcommands(CommandTree.Commands());

    public static string Write()
    {
        Group[] groups = [.. GroupSources.Select(source => MakeGroup(source.Title, source.Command, source.Names))];
        StringBuilder page = new("# Command reference\n\n");
        page.Append("A test writes this page from the program's own help. Options that several commands take are under\n");
        page.Append("[Shared options](#shared-options). [Queries](queries.md) explains the criteria and the fields.\n");
        foreach (Command command in Commands)
            page.Append(Describe(command, groups));

        page.Append("\n## Shared options\n");
        foreach (Group group in groups)
            page.Append($"\n### {group.Title}\n{OptionList(group.Rows)}");

        page.Append("\n## Output fields\n\n| rows of | fields for `--columns` |\n| --- | --- |\n");
        foreach (var (rows, fields) in OutputFields)
            page.Append($"| {rows} | {Quoted(fields.Select(field => field.Name))} |\n");

        return page.ToString();
    }

    private static IEnumerable<Command> WithSubcommands(Command command) => [command, .. command.Subcommands.SelectMany(WithSubcommands)];

    private static Row[] RowsOf(Command command) =>
        [.. command.Options.Select(option => new Row(option.Name, option.HelpName, option.Description))];

    private static Group MakeGroup(string title, string command, IEnumerable<string> names)
    {
        Row[] rows = RowsOf(Commands.Single(one => ToolCommand.FullName(one) == $"countdowndb {command}"));
        return new Group(title, [.. names.Select(name => rows.Single(row => row.Name == $"--{name}"))]);
    }

    private static string Describe(Command command, Group[] groups)
    {
        Row[] rows = RowsOf(command);
        string arguments = string.Concat(command.Arguments.Select(argument => $" {argument.Name.ToUpperInvariant()}"));
        StringBuilder text = new($"\n## {ToolCommand.FullName(command)}{arguments}\n\n{command.Description}\n");

        text.Append(OptionList([.. rows.Except(groups.SelectMany(group => group.Rows))]));
        string[] links = [.. groups.Where(group => group.Rows.Intersect(rows).Any()).Select(group => Link(group, rows))];
        if (links.Length > 0)
            text.Append($"\nShared options: {string.Join("; ", links)}.\n");

        if (command is ToolCommand tool)
            text.Append($"\n```sh\n{string.Concat(tool.Examples.Select(example => $"countdowndb {example}\n"))}```\n");

        return text.ToString();
    }

    /// <summary>A command that has only some of a group names those that it has, or those that it lacks if they are fewer.</summary>
    private static string Link(Group group, Row[] rows)
    {
        string link = $"[{group.Title}](#{group.Title.ToLowerInvariant().Replace(' ', '-')})";
        string[] taken = [.. group.Rows.Intersect(rows).Select(row => row.Name)];
        string[] lacking = [.. group.Rows.Except(rows).Select(row => row.Name)];
        if (lacking.Length == 0)
            return link;

        return taken.Length <= lacking.Length ? $"{Quoted(taken)} of {link}" : $"{link} except {Quoted(lacking)}";
    }

    private static string OptionList(Row[] rows)
    {
        static string Line(Row row) => $"- `{$"{row.Name} {row.Value}".Trim()}`: {row.Help}\n";
        return rows.Length == 0 ? "" : $"\n{string.Concat(rows.Select(Line))}";
    }

    private static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"`{name}`"));

    private sealed record Row(string Name, string Value, string Help);

    private sealed record Group(string Title, Row[] Rows);
}
