using CountdownDb.App.Setup;
using CountdownDb.Store.Jobs;

namespace CountdownDb.App.Upkeep;

/// <summary>Lists what is stored, and how far unfinished work has got.</summary>
internal sealed class ShowStatus(Workspace workspace)
{
    public List<JobStatus> Run() => JobStatus.All(workspace.Database);
}
