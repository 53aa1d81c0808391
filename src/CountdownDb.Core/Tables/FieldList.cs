namespace CountdownDb.Tables;

/// <summary>The fields of one kind of row. The command line and the API both pick from these.</summary>
internal sealed class FieldList<TRow>(params IReadOnlyList<Field<TRow>> fields)
{
    public IReadOnlyList<Field<TRow>> All => fields;

    /// <summary>Further fields that can be picked by name, but that "all" leaves out.</summary>
    public IReadOnlyList<Field<TRow>> Extras { get; init; } = [];

    public Field<TRow> this[string name]
    {
        get
        {
            // The criterion is called ops, so people expect that name to work for the column too.
            string fullName = name == "ops" ? "operations" : name;
            return fields.Concat(Extras).FirstOrDefault(one => one.Name.Equals(fullName, StringComparison.OrdinalIgnoreCase))
                ?? throw NoSuchColumn(name);
        }
    }

    /// <summary>Returns the fields that a comma-separated list names, each once. No list, or "all", means every field.</summary>
    public IReadOnlyList<Field<TRow>> Pick(string? names)
    {
        if (names is null or "all")
            return fields;

        string[] listed = names.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (listed.Length == 0)
            throw new InputException("The list of columns is empty: name some, such as tiles,target.");

        return [.. listed.Select(name => this[name]).Distinct()];
    }

    private InputException NoSuchColumn(string name) =>
        new(
            ProblemCode.BadValue,
            $"There is no column called {InputException.Quote(name)}: choose from {string.Join(", ", fields.Select(field => field.Name))}."
        )
        {
            Reason = ProblemReason.UnknownColumn,
        };
}
