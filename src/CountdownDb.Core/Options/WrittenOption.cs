namespace CountdownDb.Options;

/// <summary>An option and its value, in the one spelling that is stored.</summary>
internal sealed record WrittenOption(OptionInfo Option, string Text) : IWorded
{
    /// <summary>The text of a flag that is on.</summary>
    public const string On = "true";

    public string Name => Option.Name;

    public string In(Voice voice) => voice.Setting(Name, Option.Label, Text.Length == 0 ? null : Text);

    public override string ToString() => In(Voice.Plain);
}
