using System.Text.Json;
using CountdownDb.Files.Writing;
using CountdownDb.Store.Contests;

namespace CountdownDb.Web.Hosting;

/// <summary>A request that the service itself turns away.</summary>
internal sealed class RefusedException(int status, Message said, ProblemReason? reason = null) : Exception(said.ToString())
{
    public Refusal Refusal => new(status, said) { Reason = reason };
}

/// <summary>Why a request failed, with its status.</summary>
/// <param name="Problem">The code for a program, or null if the status says all that it needs.</param>
internal sealed record Refusal(int Status, Message Said, ProblemCode? Problem = null)
{
    public ProblemReason? Reason { get; init; }

    /// <summary>
    /// Returns the refusal for a failure that the user can do something about. It returns null for any other, such as a failure of
    /// the store.
    /// </summary>
    public static Refusal? Of(Exception error) =>
        error switch
        {
            RefusedException refused => refused.Refusal,
            InputException or IOException when FullDisk.Caused(error) => new(
                StatusCodes.Status507InsufficientStorage,
                "The service's temporary folder has no space left for this file: free some space and try again."
            )
            {
                Reason = ProblemReason.DiskFull,
            },
            ProblemException problem => StatusOf(problem.Code) is { } status
                ? new(status, problem.Said, problem.Code) { Reason = problem.Reason }
                : null,
            UnknownContestException => new(StatusCodes.Status404NotFound, error.Message),
            BadHttpRequestException bad => new(bad.StatusCode, error.Message),
            JsonException json => Unreadable(
                $"The body is not valid JSON at line {json.LineNumber + 1}: check its quotes, commas and brackets."
            ) with
            {
                Reason = ProblemReason.BadJson,
            },
            InvalidDataException => Unreadable("The form cannot be read: go back and send it again."),
            _ => null,
        };

    private static Refusal Unreadable(Message said) => new(StatusCodes.Status400BadRequest, said, ProblemCode.BadInput);

    private static int? StatusOf(ProblemCode code) =>
        code switch
        {
            ProblemCode.StoreUnusable or ProblemCode.StoreDamaged => null,
            ProblemCode.UnknownPack => StatusCodes.Status404NotFound,
            ProblemCode.CannotFill or ProblemCode.EditRefused or ProblemCode.PuzzleUsed or ProblemCode.ChangedMeanwhile =>
                StatusCodes.Status409Conflict,
            ProblemCode.GaveUp => StatusCodes.Status422UnprocessableEntity,
            _ => StatusCodes.Status400BadRequest,
        };
}
