using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Reports the names in a layout's render information that lead nowhere.</summary>
internal static class RenderReferences
{
    public static void Check(SbmlLayout layout, DiagnosticLog log)
    {
        HashSet<string?>? glyphIds = null;
        foreach (var information in layout.LocalStyles.Concat(layout.GlobalStyles))
        {
            CheckChain(layout, information, log);
            var definitions = new StyleDefinitions(layout, information);
            CheckPaint(information.Background, information.Position, definitions, log);
            foreach (var stop in information.Gradients.Values.SelectMany(g => g.Stops))
                CheckPaint(stop.Color, information.Position, definitions, log);
            foreach (var ending in information.LineEndings.Values)
                CheckGroup(ending.Group, information.Position, definitions, log);
            foreach (var style in information.Styles)
            {
                CheckGroup(style.Group, style.Position, definitions, log);
                if (style is { Ids.Count: 0, Roles.Count: 0, Types: GlyphTypes.None })
                {
                    log.AddOnce(
                        DiagnosticCode.UnusedStyle,
                        $"The style '{style.Id}' names no id, role or type, so it is never used.",
                        style.Position,
                        style.Id
                    );
                }
                else if (
                    style.Ids.Count > 0
                    && layout.LocalStyles.Contains(information)
                    && !style.Ids.Any((glyphIds ??= IdsOf(layout)).Contains)
                )
                {
                    log.AddOnce(
                        DiagnosticCode.UnusedStyle,
                        $"The style '{style.Id}' is for '{style.Ids[0]}', which is not in the layout.",
                        style.Position,
                        style.Id
                    );
                }
            }
        }
    }

    private static HashSet<string?> IdsOf(SbmlLayout layout) =>
        [.. layout.Glyphs.Select(g => g.Id), .. layout.Glyphs.Select(g => g.ModelId)];

    private static void CheckChain(SbmlLayout layout, RenderInformation information, DiagnosticLog log)
    {
        if (information.Reference is not { } reference)
            return;
        var (chain, referenced) = (
            StyleDefinitions.ChainOf(layout, information),
            StyleDefinitions.References(layout)
        );
        if (chain.Count > Limits.Nesting)
            throw Limits.TooDeep(log, information.Position);
        if (referenced(information) is null)
        {
            log.AddOnce(
                DiagnosticCode.DanglingReference,
                $"The render information '{information.Id}' builds on '{reference}', which does not exist.",
                information.Position,
                information.Id
            );
        }
        else if (referenced(chain[chain.Count - 1]) == information)
        {
            log.AddOnce(
                DiagnosticCode.CyclicReference,
                $"The render information '{information.Id}' builds on itself through a cycle of references.",
                information.Position,
                information.Id
            );
        }
    }

    private static void CheckGroup(
        RenderGroup group,
        SourcePosition position,
        StyleDefinitions definitions,
        DiagnosticLog log
    )
    {
        foreach (var look in group.Descendants().Select(shape => shape.Look))
        {
            CheckPaint(look.Stroke, position, definitions, log);
            CheckPaint(look.Fill, position, definitions, log);
            CheckHead(look.StartHead);
            CheckHead(look.EndHead);
        }

        void CheckHead(string? id)
        {
            if (id is not (null or Presentation.NoPaint) && definitions.FindEnding(id) is null)
            {
                log.AddOnce(
                    DiagnosticCode.UndefinedLineEnding,
                    $"The line ending '{id}' is not defined and is not drawn.",
                    position,
                    id
                );
            }
        }
    }

    private static void CheckPaint(
        string? paint,
        SourcePosition position,
        StyleDefinitions definitions,
        DiagnosticLog log
    )
    {
        if (paint is not null && definitions.FindPaint(paint) is (null, null))
        {
            log.AddOnce(
                DiagnosticCode.UndefinedColor,
                $"The colour '{paint}' is not defined; lines in it are black and areas are left unfilled.",
                position,
                paint
            );
        }
    }
}
