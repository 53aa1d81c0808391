using CountdownDb.Rules;

namespace CountdownDb.App.Options;

/// <summary>
/// An option, as the command line's help, the OpenAPI document and the forms all describe it. Every value is text,
/// which the class that takes the option reads, so each error is worded once too. It is public only because
/// components take it.
/// </summary>
/// <param name="Value">What stands for its value in the help, such as N or FILE. Null for a flag.</param>
public sealed record OptionInfo(string Name, string? Value, string Help)
{
    /// <summary>For the API, where that differs from the command line.</summary>
    public string ApiHelp
    {
        get => field ?? Help;
        init;
    }

    /// <summary>What a form calls it.</summary>
    public string Label
    {
        get => field ?? Help;
        init;
    }

    /// <summary>What its box on a form shows while it is empty.</summary>
    public string Example { get; init; } = "";

    /// <summary>The values that the Tab key offers. They are listed only then, so that start-up stays quick.</summary>
    public Func<IEnumerable<string>>? Suggestions { get; init; }

    /// <summary>Whether it may be given more than once.</summary>
    public bool Repeats { get; init; }

    /// <summary>Whether it may stand bare, though it is no flag.</summary>
    public bool ValueIsOptional { get; init; }

    public bool IsFlag => Value is null;

    public static OptionInfo Flag(string name, string help) => new(name, null, help);

    public bool IsSet(Func<string, string?> valueOf) => valueOf(Name) is { } text && Switch.Parse(text, Name);
}
