using CountdownDb.Packs.Calendars;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Web.Packs;

/// <summary>The Packs form's plan of the week, which is a level for each day.</summary>
internal static class WeekdayLevels
{
    /// <summary>The control of each day, from Monday.</summary>
    public static IReadOnlyList<OptionInfo<NumberList>> Options { get; } =
    [.. Weekdays.Names.Select(day => RangeOption.Of($"level-{Weekdays.ShortName(day)}", $"The level on {day}s", day))];

    public static Dictionary<Weekdays, Criteria> Read(OptionValues given) =>
        Weekdays
            .Each.Zip(Options, (day, option) => (Day: day, Levels: given.Get(option)))
            .Where(plan => plan.Levels is not null)
            .ToDictionary(plan => plan.Day, plan => Criteria.None.With(PuzzleFields.Level, plan.Levels));
}
