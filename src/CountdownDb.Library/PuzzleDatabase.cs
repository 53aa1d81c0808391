using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.App.Queries;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;
using CountdownDb.Sets;
using CountdownDb.Store.Opening;

namespace CountdownDb;

/// <summary>
/// A store of results and packs: the same file that the command line and the service use, even at the same time.
/// It holds nothing open between calls, and any number of threads may share it.
/// Whatever its caller can put right is thrown as a <see cref="ProblemException"/>.
/// </summary>
public sealed class PuzzleDatabase
{
    private readonly Caller _caller;

    private PuzzleDatabase(Caller caller)
    {
        _caller = caller;
        Packs = new PackShelf(caller);
        Searches = new SearchShelf(caller);
    }

    /// <summary>The episode packs in the store.</summary>
    public PackShelf Packs { get; }

    /// <summary>The saved searches in the store.</summary>
    public SearchShelf Searches { get; }

    /// <summary>Opens a store, and brings an older one up to date. A file that is not there is made when there is something to save.</summary>
    public static PuzzleDatabase Open(string path, PuzzleDatabaseOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        Caller caller = new(path, options ?? new PuzzleDatabaseOptions());
        caller.Guard(caller.NewWorkspace(CancellationToken.None).RequireValidStore);
        return new PuzzleDatabase(caller);
    }

    /// <summary>
    /// Stores a game with its ratings, which makes every search of it quick. It does nothing if the game is stored.
    /// What a cancelled build has done is kept, and the next goes on from there.
    /// </summary>
    /// <param name="game">The standard game, unless another is given.</param>
    /// <param name="progress">Told as each batch of sets is saved.</param>
    /// <param name="cancellationToken">Stops the build.</param>
    public void Build(
        GameDefinition? game = null,
        IProgress<BuildProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => RunBuild(_ => new BuildRequest(game?.Choice() ?? GameChoice.Standard, ResultsOnly: false), progress, cancellationToken);

    /// <summary>Does what <see cref="Build"/> does, on another thread.</summary>
    public Task BuildAsync(
        GameDefinition? game = null,
        IProgress<BuildProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Background.RunAsync(() => Build(game, progress, cancellationToken), cancellationToken);

    /// <summary>Stores only some sets of a game, with their ratings. Any search that lies inside them then uses them.</summary>
    /// <param name="name">What the SQL views list the part under.</param>
    /// <param name="sets">A game, and criteria on sets alone.</param>
    /// <param name="progress">Told as each batch of sets is saved.</param>
    /// <param name="cancellationToken">Stops the build.</param>
    public void BuildPart(
        string name,
        PuzzleQuery sets,
        IProgress<BuildProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => RunBuild(workspace => ToPartRequest(name, new QueryResolver(workspace).SpellOut(sets.ToRequest())), progress, cancellationToken);

    /// <summary>Does what <see cref="BuildPart"/> does, on another thread.</summary>
    public Task BuildPartAsync(
        string name,
        PuzzleQuery sets,
        IProgress<BuildProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Background.RunAsync(() => BuildPart(name, sets, progress, cancellationToken), cancellationToken);

    /// <summary>Removes a stored or half-built game or part, and gives its space back. Packs are not touched.</summary>
    public void Discard(string name) => _caller.Run((workspace, _) => new DiscardGame(workspace, name).Run(), CancellationToken.None);

    /// <summary>Does what <see cref="Discard"/> does, on another thread.</summary>
    public Task DiscardAsync(string name) => Background.RunAsync(() => Discard(name), CancellationToken.None);

    /// <summary>How many puzzles match, exactly.</summary>
    public UInt128 Count(PuzzleQuery query, CancellationToken cancellationToken = default) =>
        (UInt128)CountGroups(query, [], cancellationToken)[0].Count;

    /// <summary>Does what <see cref="Count"/> does, on another thread.</summary>
    public Task<UInt128> CountAsync(PuzzleQuery query, CancellationToken cancellationToken = default) =>
        Background.RunAsync(() => Count(query, cancellationToken), cancellationToken);

    /// <summary>How many puzzles match for each value of one to four fields, in ascending order. Empty groups are left out.</summary>
    public IReadOnlyList<PuzzleGroup> CountBy(
        PuzzleQuery query,
        IReadOnlyList<QueryField> by,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(by.Count);
        int fieldCount = by.Distinct().Count();
        return CountGroups(query, by, cancellationToken).ConvertAll(group => new PuzzleGroup(group, fieldCount));
    }

    /// <summary>Does what <see cref="CountBy"/> does, on another thread.</summary>
    public Task<IReadOnlyList<PuzzleGroup>> CountByAsync(
        PuzzleQuery query,
        IReadOnlyList<QueryField> by,
        CancellationToken cancellationToken = default
    ) => Background.RunAsync(() => CountBy(query, by, cancellationToken), cancellationToken);

    /// <summary>Measures the matching puzzles, in all or by groups. Empty groups are left out.</summary>
    /// <param name="query">Which puzzles.</param>
    /// <param name="measures">Up to 16 of count, sum, avg, min and max, such as <c>avg(difficulty) AS mean, max(peak)</c>.</param>
    /// <param name="options">How to group, weigh and order them. With none, there is one group.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    public IReadOnlyList<MeasuredGroup> Measure(
        PuzzleQuery query,
        string measures,
        MeasureOptions? options = null,
        CancellationToken cancellationToken = default
    ) =>
        RunMeasures(
            () => (options ?? new MeasureOptions()).ToRequest(query, measures),
            (group, space) => new MeasuredGroup(group, space),
            cancellationToken
        );

    /// <summary>Does what <see cref="Measure"/> does, on another thread.</summary>
    public Task<IReadOnlyList<MeasuredGroup>> MeasureAsync(
        PuzzleQuery query,
        string measures,
        MeasureOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Background.RunAsync(() => Measure(query, measures, options, cancellationToken), cancellationToken);

    /// <summary>The matching puzzles, found as they are read. They come by tiles and then target, unless they are sorted.</summary>
    /// <param name="query">Which puzzles.</param>
    /// <param name="limit">The most to give, or null for all. A sort is much quicker with one.</param>
    /// <param name="sort">The fields to order them by. Each decides among puzzles that are equal in those before it.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    public IEnumerable<RatedPuzzle> List(
        PuzzleQuery query,
        int? limit = null,
        IReadOnlyList<SortKey>? sort = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(limit ?? 0, nameof(limit));
        RowRequest<PuzzleRecord> request = _caller.Guard(() => ToRowRequest(query, new(limit ?? RowLimits.All, PublicNames.OrderOf(sort))));
        return ReadRows(request, cancellationToken);
    }

    /// <summary>Does what <see cref="List"/> does, on another thread, which stays a little ahead of the reader.</summary>
    public IAsyncEnumerable<RatedPuzzle> ListAsync(
        PuzzleQuery query,
        int? limit = null,
        IReadOnlyList<SortKey>? sort = null,
        CancellationToken cancellationToken = default
    ) => Background.ReadAsync(cancellation => List(query, limit, sort, cancellation), cancellationToken);

    /// <summary>Draws matching puzzles uniformly and without repeats. There are fewer only if no more match. None is used up.</summary>
    /// <param name="query">Which puzzles.</param>
    /// <param name="count">How many.</param>
    /// <param name="seed">Gives the same puzzles as that seed does on the command line, on any machine. Null draws unpredictably.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    public IReadOnlyList<RatedPuzzle> Draw(PuzzleQuery query, int count, long? seed = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        SearchOptions.Seed.Check(seed);
        RowRequest<PuzzleRecord> request = _caller.Guard(() => ToRowRequest(query, new(count, Seed: seed ?? Shuffle.NewSeed())));
        return [.. ReadRows(request, cancellationToken)];
    }

    /// <summary>Does what <see cref="Draw"/> does, on another thread.</summary>
    public Task<IReadOnlyList<RatedPuzzle>> DrawAsync(
        PuzzleQuery query,
        int count,
        long? seed = null,
        CancellationToken cancellationToken = default
    ) => Background.RunAsync(() => Draw(query, count, seed, cancellationToken), cancellationToken);

    /// <summary>Solves and rates any puzzle, whether or not a game has it.</summary>
    public RatedPuzzle Rate(Puzzle puzzle, SolveRules? rules = null, CancellationToken cancellationToken = default) =>
        _caller.Run(
            (workspace, _) =>
                RatedPuzzle.WorkedOut(
                    new SolvePuzzle(workspace, workspace.Catalog.Standard, rules ?? SolveRules.Standard).Solve(puzzle, cancellationToken)
                ),
            cancellationToken
        );

    /// <summary>Does what <see cref="Rate"/> does, on another thread.</summary>
    public Task<RatedPuzzle> RateAsync(Puzzle puzzle, SolveRules? rules = null, CancellationToken cancellationToken = default) =>
        Background.RunAsync(() => Rate(puzzle, rules, cancellationToken), cancellationToken);

    // Naming a rating among the fields has the ratings fetched with the rows, wherever they are stored.
    private static RowRequest<PuzzleRecord> ToRowRequest(PuzzleQuery query, RowChoice<PuzzleRecord> rows) =>
        new(query.ToRequest(), rows) { Fields = [PuzzleFields.Difficulty] };

    private static BuildRequest ToPartRequest(string name, QueryRequest sets)
    {
        if ((sets.Criteria with { Sets = SetCriteria.None }).Written.FirstOrDefault() is { } other)
            throw new InputException(ProblemCode.BadValue, $"A part is chosen by its sets alone, and so not by {other.Option}.");

        return new BuildRequest(sets.Game, ResultsOnly: false) { Sets = sets.Criteria.Sets, Name = WorkOptions.PartName.Parse(name) };
    }

    private static void LogNotes(Workspace workspace, IEnumerable<Message> notes)
    {
        foreach (Message note in notes)
            workspace.Log.Warn(note.In(CSharpVoice.Default));
    }

    private List<Group> CountGroups(PuzzleQuery query, IReadOnlyList<QueryField> by, CancellationToken cancellation)
    {
        MeasureRequest MakeRequest()
        {
            if (by.Contains(QueryField.Tiles))
                throw new InputException(
                    ProblemCode.BadValue,
                    $"Puzzles cannot be counted by tiles here, since a set is no number: use {nameof(Measure)}."
                );

            return new MeasureRequest(query.ToRequest()) { Grouping = new Grouping(by.Select(PublicNames.FieldOf)) };
        }

        return RunMeasures(MakeRequest, (group, _) => group, cancellation);
    }

    private List<TGroup> RunMeasures<TGroup>(
        Func<MeasureRequest> makeRequest,
        Func<Group, SetSpace, TGroup> convert,
        CancellationToken cancellation
    ) =>
        _caller.Run(
            (workspace, control) =>
            {
                using MeasurePuzzles measure = new(workspace, makeRequest());
                LogNotes(workspace, measure.Notes);
                return measure.Run(control).ConvertAll(group => convert(group, measure.Query.Filter.Space));
            },
            cancellation
        );

    private void RunBuild(Func<Workspace, BuildRequest> makeRequest, IProgress<BuildProgress>? progress, CancellationToken cancellation) =>
        _caller.Run(
            (workspace, _) =>
            {
                BuildGame build = new(workspace, makeRequest(workspace));
                build.Run(_caller.NewRunner(job => progress?.Report(new BuildProgress(job)), cancellation).Run);
                return build;
            },
            cancellation
        );

    private IEnumerable<RatedPuzzle> ReadRows(RowRequest<PuzzleRecord> request, CancellationToken cancellation)
    {
        Workspace workspace = _caller.NewWorkspace(cancellation);
        using SearchControl control = workspace.NewControl(cancellation);
        using FindPuzzles find = _caller.Guard(() => new FindPuzzles(workspace, request));
        LogNotes(workspace, find.Query.Filter.Notes);
        using IEnumerator<PuzzleRecord> rows = _caller.Guard(() => find.Rows(control).GetEnumerator());
        for (long given = 0; given < request.Rows.Limit && _caller.Guard(rows.MoveNext); given++)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return RatedPuzzle.Found(rows.Current);
        }
    }
}
