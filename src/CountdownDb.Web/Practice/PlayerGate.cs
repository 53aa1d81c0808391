using CountdownDb.App.Setup;
using CountdownDb.App.Studio;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Practice;

/// <summary>Lets in whoever is practising. A guest must have the key that is in Practice's own address.</summary>
internal sealed class PlayerGate(Workspace workspace, RequestQueue queue, RateLimits limits)
{
    public Player Admit(RequestInput input)
    {
        bool isGuest = input.Context.Request.RouteValues.ContainsKey("key");
        if (isGuest)
        {
            limits.Guests.Spend(input.Context);
            if (!new PracticeKey(workspace).Matches(input.Route("key")))
                throw new RefusedException(
                    StatusCodes.Status404NotFound,
                    "This address for practice has been closed: ask for the new one."
                );
        }

        return new Player(input, workspace, queue, isGuest);
    }
}
