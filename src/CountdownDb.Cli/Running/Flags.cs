using System.CommandLine;

namespace CountdownDb.Cli.Running;

internal static class Flags
{
    /// <summary>An option as the command line's parser wants it.</summary>
    /// <param name="isInherited">Whether every command below takes it too.</param>
    public static Option ToOption(this OptionInfo info, bool isInherited = false)
    {
        string name = $"--{info.Name}";
        Option option = info switch
        {
            { IsFlag: true } => new Option<bool>(name) { Arity = ArgumentArity.Zero },
            { Repeats: true } => new Option<string[]>(name),
            { ValueIsOptional: true } => new Option<string>(name) { Arity = ArgumentArity.ZeroOrOne },
            _ => new Option<string>(name),
        };
        option.Description = info.Help;
        option.HelpName = info.Value;
        option.Recursive = isInherited;
        if (info.Suggestions is { } suggestions)
            option.CompletionSources.Add(_ => suggestions());
        return option;
    }
}
