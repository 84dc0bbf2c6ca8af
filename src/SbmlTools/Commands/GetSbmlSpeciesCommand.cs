using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlSpecies", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlSpecies))]
public sealed class GetSbmlSpeciesCommand : ElementCommand
{
    [Parameter]
    public SpeciesClass[]? Class { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Compartment { get; set; }

    [Parameter]
    public SwitchParameter IncludeComponent { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        IEnumerable<SbmlSpecies> species = input.Document.Species;
        if (IncludeComponent)
            species = species.SelectMany(whole => whole.GetAllComponents().Prepend(whole));
        if (Class is not null)
            species = species.Where(one => Class.Contains(one.Entity.Class));

        var isWantedPlace = RefersTo(Compartment, input.Document);
        return Emit(Chosen(species).Where(one => isWantedPlace(one.Compartment)));
    }
}
