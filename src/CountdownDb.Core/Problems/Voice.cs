namespace CountdownDb.Problems;

/// <summary>How a front end words the values of a message. This base class suits a program, and each front end overrides what differs.</summary>
internal class Voice
{
    public static Voice Plain { get; } = new();

    /// <summary>The text that begins a warning.</summary>
    public virtual string BeforeWarning => "Warning: ";

    /// <summary>The text that separates options in a list of them.</summary>
    public virtual string BetweenSettings => " ";

    /// <summary>Names an option.</summary>
    /// <param name="label">What a form calls the option, if any form has it.</param>
    public virtual string Option(string name, string? label) => name;

    /// <summary>Writes an option with its value, which is null if the option stands alone.</summary>
    public virtual string Setting(string name, string? label, string? value) => value is null ? name : $"{name}={value}";

    /// <summary>Writes a range or a list of numbers.</summary>
    /// <param name="written">The numbers as an option takes them, such as 2..5.</param>
    public virtual string Range(string written) => written;

    /// <summary>What to call a game that has no name, or null to give its whole definition.</summary>
    public virtual string? UnnamedGame => null;

    /// <summary>The words for a remedy, or null if this front end does not have it.</summary>
    /// <param name="about">The remedy's detail, already worded.</param>
    public virtual string? Advise(Remedy remedy, string about) =>
        remedy switch
        {
            Remedy.GiveOptions or Remedy.MapColumns or Remedy.CheckColumns => about,
            Remedy.RunUpkeep => $"run 'countdowndb {about}'",
            Remedy.WriteRange => "4, 2..5, 3.. or ..7",
            Remedy.AskForUnsolvable => $"Add {about} to see the unsolvable ones",
            Remedy.AskForTable => $"ask for the table '{about}'",
            Remedy.WaitLonger => "raise the time limit",
            Remedy.DrawInstead => "draw at random",
            Remedy.BuildGame => "build the game",
            Remedy.RestoreSpare => $"restoring it brings {about} back",
            Remedy.RestoreBackup => "Restore a backup",
            Remedy.TakeBackup => "was written as a backup",
            _ => null,
        };
}
