namespace CountdownDb.Options;

/// <summary>
/// Options as text: flags, a query string, a form, a JSON object or a stored key. They are bound to a typed request
/// where they come in, and go no further.
/// </summary>
/// <param name="textOf">Gives null for an option that was not given.</param>
internal sealed class OptionValues(Func<OptionInfo, string?> textOf)
{
    public static OptionValues None { get; } = new(_ => null);

    public static OptionValues From(IReadOnlyDictionary<string, string> texts) => new(option => texts.GetValueOrDefault(option.Name));

    /// <summary>Reads what <see cref="WrittenOptions.Key"/> wrote.</summary>
    public static OptionValues FromKey(string key) =>
        From(key.Split(' ').Select(setting => setting.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]));

    /// <summary>The option's text, or null if it was not given.</summary>
    public string? TextOf(OptionInfo option) => textOf(option);

    public bool Has(OptionInfo option) => textOf(option) is not null;

    /// <summary>The option's value, or null if it was not given.</summary>
    public T? Get<T>(OptionInfo<T> option) => textOf(option) is { } text ? option.Parse(text) : default;

    public bool IsOn(OptionInfo<bool?> flag) => Get(flag) == true;

    /// <summary>A copy with one option's text replaced, or taken away if that is null.</summary>
    public OptionValues With(OptionInfo option, string? text) => new(wanted => wanted.Name == option.Name ? text : textOf(wanted));

    /// <summary>A copy in which each option that is not given is taken from the defaults.</summary>
    public OptionValues Over(OptionValues defaults) => new(wanted => textOf(wanted) ?? defaults.TextOf(wanted));

    /// <summary>A copy that has only these options. Any other counts as not given.</summary>
    public OptionValues Only(IEnumerable<OptionInfo> options) =>
        new(wanted => options.Any(option => option.Name == wanted.Name) ? textOf(wanted) : null);
}
