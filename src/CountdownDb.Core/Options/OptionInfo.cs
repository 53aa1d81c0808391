namespace CountdownDb.Options;

/// <summary>
/// An option, as the command line's help, the OpenAPI document, the forms and recipes all describe it. A value is
/// only ever looked up by its option, so a misspelt name does not compile.
/// </summary>
/// <param name="Value">What stands for its value in the help, such as N or FILE. Null for a flag.</param>
internal abstract record OptionInfo(string Name, string? Value, string Help) : IWorded
{
    /// <summary>The help that the API gives. It is the command line's unless it is set.</summary>
    public string ApiHelp
    {
        get => field ?? Help;
        init;
    }

    /// <summary>What a form calls it, if any form has it.</summary>
    public string? Label { get; init; }

    /// <summary>What its box on a form shows while it is empty.</summary>
    public string Example { get; init; } = "";

    /// <summary>The values that the Tab key offers. They are listed only then, so that start-up stays quick.</summary>
    public Func<IEnumerable<string>>? Suggestions { get; init; }

    /// <summary>Whether there are more values than the suggestions.</summary>
    public bool TakesOthers { get; init; }

    /// <summary>The values that a form lists, each with its words, if they are not just the suggestions.</summary>
    public Func<IEnumerable<(string Value, string Words)>>? Choices { get; init; }

    /// <summary>The lowest and highest values allowed, if it is a whole number.</summary>
    public (long Least, long Most)? Bounds { get; init; }

    /// <summary>Whether it may be given more than once.</summary>
    public bool Repeats { get; init; }

    /// <summary>What stands between its values when several are sent apart.</summary>
    public char Separator { get; init; } = ',';

    /// <summary>Whether it may be given with no value, though it is not a flag.</summary>
    public bool ValueIsOptional { get; init; }

    public bool IsFlag => Value is null;

    /// <summary>The option as it is typed, with no value of its own, for a message that says to give it.</summary>
    public WrittenOption Bare => new(this, IsFlag ? WrittenOption.On : "");

    public static implicit operator Message(OptionInfo option) => $"{option}";

    public static OptionInfo<bool?> Flag(string name, string help) =>
        new(name, null, help, (text, option) => Switch.Parse(text, option)) { Writer = isOn => isOn == true ? WrittenOption.On : null };

    public static OptionInfo<string> Text(string name, string value, string help) => new(name, value, help, (text, _) => text);

    public static OptionInfo<int?> Number(string name, string help, int min, int max) =>
        new(name, "N", help, (text, option) => (int)Numbers.Parse(text, option, min, max)) { Bounds = (min, max) };

    public static OptionInfo<long?> LongNumber(string name, string help, long min, long max) =>
        new(name, "N", help, (text, option) => Numbers.Parse(text, option, min, max)) { Bounds = (min, max) };

    /// <summary>A choice between two words, which is true for the one that is not usual.</summary>
    /// <param name="value">The two words, with a bar between them.</param>
    public static OptionInfo<bool?> Either(string name, string value, string help, string unusual, string defaultValue)
    {
        bool? IsUnusual(string text, OptionInfo option)
        {
            string[] words = value.Split('|');
            return words[option.PlaceAmong(text, words)] == unusual;
        }

        return new(name, value, help, IsUnusual)
        {
            Suggestions = () => value.Split('|'),
            Writer = isUnusual => isUnusual == true ? unusual : defaultValue,
        };
    }

    /// <summary>The index of the text among the words, whatever its case. Any other text is refused.</summary>
    public int PlaceAmong(string text, params IReadOnlyList<string> words)
    {
        int index = words.ToList().IndexOf(text.Trim().ToLowerInvariant());
        if (index < 0)
            throw Refusal(text, $"give {string.Join(", ", words.SkipLast(1))} or {words[^1]}");

        return index;
    }

    /// <summary>Options with one name are equal, since each command may word the help of an option in its own way.</summary>
    public virtual bool Equals(OptionInfo? other) => other?.Name == Name;

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    /// <summary>The error for text that the option cannot take. The remedy says what to give instead.</summary>
    public InputException Refusal(string text, Message remedy) =>
        new(ProblemCode.BadValue, $"{this} cannot be {InputException.Quote(text)}: {remedy}.");

    /// <summary>Refuses a number that is outside the <see cref="Bounds"/>. This is for one that a program gave, which no parser has seen.</summary>
    public void Check(long? number)
    {
        if (number is not { } given || Bounds is not { } bounds)
            return;

        if (given < bounds.Least || given > bounds.Most)
            throw Numbers.Refusal($"{given}", this, bounds.Least, bounds.Most);
    }

    public string In(Voice voice) => voice.Option(Name, Label);

    public sealed override string ToString() => Name;
}

/// <summary>An option with the type of its value. That type is nullable, and null means that it was not given.</summary>
/// <param name="Parser">Reads the text. It is given the option too, so that an error can name it.</param>
internal sealed record OptionInfo<T>(string Name, string? Value, string Help, Func<string, OptionInfo, T> Parser)
    : OptionInfo(Name, Value, Help)
{
    /// <summary>Writes a value, if its own text will not do.</summary>
    public Func<T, string?>? Writer { get; init; }

    public T Parse(string text) => Parser(text, this);

    /// <summary>The option with this value, in the spelling that is stored.</summary>
    public WrittenOption Is(T value) => new(this, TextOf(value) ?? "");

    /// <summary>Writes a value in its one spelling. Returns null if there is no value, or if it is a flag that is off.</summary>
    public WrittenOption? IfGiven(T? value) => value is not null && TextOf(value) is { } text ? new WrittenOption(this, text) : null;

    public bool Equals(OptionInfo<T>? other) => base.Equals(other);

    public override int GetHashCode() => base.GetHashCode();

    private string? TextOf(T value) => Writer is null ? $"{value}" : Writer(value);
}
