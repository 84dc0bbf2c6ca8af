using System.Collections;

namespace SbmlTools.Formats.Sbml.Rules;

/// <summary>A list that grows by small arrays, so that it copies nothing and makes no large object.</summary>
internal sealed class ChunkedList<T> : IReadOnlyList<T>
{
    private const uint ChunkLength = 256;

    private readonly List<T[]> chunks = [];

    public int Count { get; private set; }

    public ref T this[int index] => ref chunks[(int)((uint)index / ChunkLength)][(uint)index % ChunkLength];

    T IReadOnlyList<T>.this[int index] => this[index];

    public void Add(T item)
    {
        if (Count % ChunkLength == 0)
            chunks.Add(new T[ChunkLength]);
        this[Count] = item;
        Count++;
    }

    public IEnumerator<T> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
