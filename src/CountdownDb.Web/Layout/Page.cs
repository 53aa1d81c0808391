using CountdownDb.Web.Hosting;
using Microsoft.AspNetCore.Components;

namespace CountdownDb.Web.Layout;

/// <summary>A whole page. It loads all that it shows before it is rendered, so its markup never meets a value that is missing.</summary>
public abstract class Page : ComponentBase
{
    /// <summary>Why the form that was just sent from this page was turned down.</summary>
    [Parameter]
    public Exception? Failure { get; set; }

    [Inject]
    private protected RequestInput Input { get; set; } = null!;

    /// <inheritdoc/>
    public override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        Input.Failure = Failure;
        await LoadAsync();
        await base.SetParametersAsync(ParameterView.Empty);
    }

    /// <summary>Loads whatever must be awaited, such as a search. Anything else can go in <see cref="ComponentBase.OnInitialized"/>.</summary>
    private protected virtual Task LoadAsync() => Task.CompletedTask;
}
