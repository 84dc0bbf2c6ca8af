using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlGlyph", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlGlyph))]
public sealed class GetSbmlGlyphCommand : LayoutCommand
{
    [Parameter]
    public GlyphKind[]? Kind { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? ModelId { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        var wanted = new Patterns(ModelId);
        return Emit(
            input
                .FindLayout(Layout)
                ?.Glyphs.Where(g => (Kind?.Contains(g.TypedKind) ?? true) && wanted.Matches(g.ModelId))
                ?? []
        );
    }
}
