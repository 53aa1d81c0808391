using System.Text.Json;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Editing;
using CountdownDb.Queries;
using CountdownDb.Store.Contests;
using CountdownDb.Store.Packs;

namespace CountdownDb.Web.Hosting;

/// <summary>A request that is turned away, with its status and a sentence.</summary>
internal sealed class RefusedException(int status, string message) : Exception(message)
{
    public int Status => status;

    /// <summary>The status and sentence for a failure that the user can do something about, or null.</summary>
    public static (int Status, string Detail)? OfUser(Exception error) =>
        error switch
        {
            RefusedException refused => (refused.Status, error.Message),
            InputException => (StatusCodes.Status400BadRequest, error.Message),
            UnknownPackException or UnknownContestException => (StatusCodes.Status404NotFound, error.Message),
            CannotFillException or EditRefusedException => (StatusCodes.Status409Conflict, error.Message),
            SearchGaveUpException => (StatusCodes.Status422UnprocessableEntity, error.Message),
            BadHttpRequestException bad => (bad.StatusCode, error.Message),
            JsonException json => (
                StatusCodes.Status400BadRequest,
                $"The body is not valid JSON at line {json.LineNumber + 1}: check its quotes, commas and brackets."
            ),
            InvalidDataException => (StatusCodes.Status400BadRequest, "The form cannot be read: go back and send it again."),
            _ => null,
        };
}
