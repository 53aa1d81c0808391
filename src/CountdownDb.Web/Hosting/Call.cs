using CountdownDb.App.Setup;
using CountdownDb.Rules;

namespace CountdownDb.Web.Hosting;

/// <summary>One request: what was sent, and the services that answer it.</summary>
internal sealed class Call(HttpContext context, Services services)
{
    public HttpContext Context => context;

    public Services Services => services;

    public Workspace Workspace => services.Workspace;

    public SentValues Sent { get; } = new(context.Request.Query);

    /// <summary>The same values, to bind a request from.</summary>
    public OptionValues Given => field ??= new OptionValues(option => Sent[option.Name]);

    /// <summary>Why the form that came with this request was turned down, once its page is being drawn again.</summary>
    public Exception? Failure { get; set; }

    /// <summary>The game that the request chooses.</summary>
    public Game Game => field ??= Workspace.LatestRated(GameOptions.Read(Given));

    /// <summary>A value that only a page has, such as which tab is open, or the text to show in a control again.</summary>
    public string? this[string name] => Sent[name];

    /// <summary>A number that only a page has.</summary>
    public int? Number(string name, int least, int most) => Sent[name] is { } text ? (int)Numbers.Parse(text, name, least, most) : null;
}
