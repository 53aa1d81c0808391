using CountdownDb.Files.Printing;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Web.Layout;

/// <summary>Words messages for a page, by the labels on its forms. It leaves out remedies that only a command line has.</summary>
internal sealed class PageVoice : Voice
{
    private static readonly PageVoice Instance = new();

    public override string BeforeWarning => "";

    public override string BetweenSettings => "; ";

    public override string UnnamedGame => "this game";

    public static string Say(IWorded words) => words.In(Instance);

    public override string Option(string name, string? label) => label is null ? name : $"“{label}”";

    /// <summary>Words a setting for a page, such as "Steps needed: 5 or more".</summary>
    public override string Setting(string name, string? label, string? value)
    {
        if (name == GameOptions.Game.Name)
            return $"the game “{Wording.Game(value!)}”";
        if (value is null or WrittenOption.On)
            return label ?? name;

        string words = SearchWords.Values(new WrittenOption(OptionInfo.Text(name, "", ""), value));
        return name == CriterionOptions.Where.Name ? words : $"{label ?? name}: {words}";
    }

    public override string Range(string written) => Wording.Range(written);

    public override string? Advise(Remedy remedy, string about) =>
        remedy switch
        {
            Remedy.MapColumns => "Say what each column holds.",
            Remedy.CheckColumns => "Check the columns",
            Remedy.RunUpkeep => $"stop the service and run its command “{about}”",
            Remedy.WriteRange => "4, 2-5 or 3+",
            Remedy.AskForUnsolvable => "Set “Solvable” to “no” to see the unsolvable ones",
            Remedy.BuildGame => "store it on the Worker page",
            Remedy.RestoreSpare => $"the Backup page brings {about} back",
            Remedy.RestoreBackup => "Restore a backup",
            Remedy.TakeBackup => "was downloaded as a backup",
            _ => null,
        };
}
