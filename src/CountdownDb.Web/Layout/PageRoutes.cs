using CountdownDb.Web.Hosting;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.DependencyInjection;

namespace CountdownDb.Web.Layout;

/// <summary>Adds the routes of pages. A form is handled only after its secret has shown that it is one of ours.</summary>
internal sealed class PageRoutes(WebApplication app, DoubleClicks doubleClicks)
{
    /// <summary>Redirects the browser, so that it fetches a page afresh.</summary>
    public static IResult SeeOther(string location) => new SeeOtherResult(location);

    public IEndpointConventionBuilder Get<TPage>(string path)
        where TPage : Page => Get(path, _ => new RazorComponentResult<TPage>());

    public IEndpointConventionBuilder Get(string path, Func<RequestInput, IResult> show) =>
        Get(path, input => Task.FromResult(show(input)));

    public IEndpointConventionBuilder Get(string path, Func<RequestInput, Task<IResult>> show) =>
        app.MapGet(path, async context => await (await show(InputOf(context))).ExecuteAsync(context));

    public void Post<TPage>(string path)
        where TPage : Page => Post(path, _ => new RazorComponentResult<TPage>());

    public void Post(string path, Func<RequestInput, IResult> handle) => Post(path, input => Task.FromResult(handle(input)));

    public IEndpointConventionBuilder Post(string path, Func<RequestInput, Task<IResult>> handle) =>
        app.MapPost(path, async context => await (await HandleFormAsync(context, handle)).ExecuteAsync(context));

    /// <summary>
    /// Adds the route of a form. If the form is refused for a reason that the user can mend, its page is shown again with the error.
    /// </summary>
    public IEndpointConventionBuilder Form<TPage>(string path, Func<RequestInput, Task<IResult>> handle)
        where TPage : Page => Post(path, async input =>
        {
            try
            {
                return await handle(input);
            }
            catch (Exception error) when (Refusal.Of(error) is { Status: var status })
            {
                return ShowAgain<TPage>(error, status);
            }
        });

    public static IResult ShowAgain<TPage>(Exception error, int status)
        where TPage : Page => new RazorComponentResult<TPage>(new { Failure = error }) { StatusCode = status };

    private static RequestInput InputOf(HttpContext context) => context.RequestServices.GetRequiredService<RequestInput>();

    private async Task<IResult> HandleFormAsync(HttpContext context, Func<RequestInput, Task<IResult>> handle)
    {
        RequestInput input = InputOf(context);
        IFormCollection sent = await ReadFormAsync(context);
        input.Sent.Receive(sent);
        return await doubleClicks.RunAsync(context.Request, sent, () => handle(input));
    }

    private static async Task<IFormCollection> ReadFormAsync(HttpContext context)
    {
        IFormCollection form;
        try
        {
            form = context.Request.HasFormContentType ? await context.Request.ReadFormAsync(context.RequestAborted) : FormCollection.Empty;
        }
        catch (Exception error) when (error is IOException and not BadHttpRequestException or NotSupportedException or ArgumentException)
        {
            // A body that is cut short or names no known encoding is the sender's fault, whatever the parser calls it.
            throw new InvalidDataException(null, error);
        }

        if (await context.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(context))
            return form;

        throw new RefusedException(
            StatusCodes.Status403Forbidden,
            "This form is from another site, or from before the service restarted: go back, reload it and send it again."
        );
    }

    private sealed class SeeOtherResult(string location) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            httpContext.Response.StatusCode = StatusCodes.Status303SeeOther;
            httpContext.Response.Headers.Location = location;
            return Task.CompletedTask;
        }
    }
}
