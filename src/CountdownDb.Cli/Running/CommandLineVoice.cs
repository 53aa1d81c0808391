using CountdownDb.Rules;

namespace CountdownDb.Cli.Running;

/// <summary>Words messages for a terminal, with flags and commands that can be pasted.</summary>
internal sealed class CommandLineVoice : Voice
{
    public static CommandLineVoice Instance { get; } = new();

    public override string Setting(string name, string? label, string? value)
    {
        if (value is null or WrittenOption.On)
            return $"--{name}";
        if (name == GameOptions.Operators.Name || value.Any(" ;<>()*'".Contains))
            return $"--{name} \"{value}\"";

        return $"--{name} {value}";
    }

    public override string? Advise(Remedy remedy, string about) =>
        remedy switch
        {
            Remedy.BuildGame => $"run '{$"countdowndb build {about}".TrimEnd()}'",
            Remedy.RestoreSpare => $"'pack restore' brings {about} back",
            Remedy.RestoreBackup => "Give a backup to 'pack restore'",
            Remedy.TakeBackup => "'pack backup' wrote",
            Remedy.WaitLonger => "raise time-limit",
            Remedy.DrawInstead => "draw at random, run a census",
            Remedy.EstimateInstead => "For a rough count in a moment, use --estimate",
            Remedy.CensusInstead => "use census for its totals",
            Remedy.SampleCensus => "run census with --sample",
            Remedy.SimplestInstead => "drop --all to get the simplest one",
            Remedy.GiveFile => "use --input for many",
            Remedy.NameStore => "--db",
            Remedy.ReplaceFile => "add --force to replace it",
            Remedy.RedirectOutput => "leave out --out, and redirect the output",
            Remedy.ListPacks => "'pack list' shows the names",
            Remedy.ListImports => "'pack imports' shows the numbers",
            Remedy.ExportPack => "export it",
            _ => base.Advise(remedy, about),
        };
}
