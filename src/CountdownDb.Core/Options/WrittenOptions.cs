using System.Collections;

namespace CountdownDb.Options;

/// <summary>
/// A game, criteria or a job, written out in a fixed order. Stored keys, saved recipes and studio games are all made from
/// this, and <see cref="OptionValues"/> reads them back. So neither the order nor a spelling may ever change.
/// </summary>
internal sealed class WrittenOptions(params IEnumerable<WrittenOption?> options) : IWorded, IEnumerable<WrittenOption>
{
    private readonly WrittenOption[] _options = [.. options.OfType<WrittenOption>()];

    /// <summary>The options as a stored key, such as "size=6 fractions=true".</summary>
    public string Key => string.Join(' ', Array.ConvertAll(_options, option => $"{option.Name}={option.Text}"));

    /// <summary>The options as a command line has them, such as "--size 6 --fractions". A released output field holds this text.</summary>
    public string AsFlags =>
        string.Join(
            ' ',
            _options.Select(option => option.Text == WrittenOption.On ? $"--{option.Name}" : $"--{option.Name} {option.Text}")
        );

    /// <summary>Each option's text, by the option's name.</summary>
    public Dictionary<string, string> ByName() => _options.ToDictionary(option => option.Name, option => option.Text);

    public string In(Voice voice) => string.Join(voice.BetweenSettings, _options.Select(option => option.In(voice)));

    public IEnumerator<WrittenOption> GetEnumerator() => ((IEnumerable<WrittenOption>)_options).GetEnumerator();

    public override string ToString() => In(Voice.Plain);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
