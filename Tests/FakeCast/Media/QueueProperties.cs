using CastAcceptance.FakeCast;
using CsCheck;

namespace CastAcceptance.Tests;

/// <summary>Random edits, checked against a plain list.</summary>
public sealed class QueueProperties
{
    private static readonly Gen<(Edit Edit, int First, int Second)[]> Edits = Gen.Select(
        Gen.Enum<Edit>(),
        Gen.Int[0, 99],
        Gen.Int[0, 99]
    ).Array[1, 30];

    private enum Edit
    {
        Append,
        Insert,
        Remove,
        Move,
        Jump,
        Next,
        Previous,
        Finish,
    }

    [Test]
    public Task The_queue_always_matches_a_list_that_had_the_same_edits() =>
        SeededSamples.CheckAsync(Gen.Select(Edits, Gen.Bool), async sample =>
        {
            var (edits, wraps) = sample;
            using var room = await LivingRoom.PlayingAsync("A", "B", "C");
            room.Tv.Remote.SetRepeatMode(wraps ? RepeatMode.All : RepeatMode.Off);
            var model = new Model(room, wraps);
            foreach (var (edit, first, second) in edits.TakeWhile(_ => model.Current is not null))
            {
                await model.ApplyAsync(edit, model.Ids[first % model.Ids.Count], model.Ids[second % model.Ids.Count]);

                var state = room.Tv.State;
                (state.CurrentItem?.ItemId).Should().Be(model.Current);
                state.Queue.Select(item => item.ItemId).Should().Equal(model.Current is null ? [] : model.Ids);
                state.PlayerState.Should().Be(model.Current is null ? PlayerState.Idle : PlayerState.Playing);
            }
        });

    [Test]
    public Task Shuffling_loses_nothing_and_unshuffling_restores_the_order() =>
        SeededSamples.CheckAsync(Gen.Int[1, 30], async count =>
        {
            using var room = await LivingRoom.PlayingAsync([.. Enumerable.Repeat("A", count)]);

            await room.Phone.CommandAsync("QUEUE_UPDATE", new JsonObject { ["shuffle"] = true });
            room.Tv.State.Queue.Select(item => item.ItemId).Order().Should().Equal(Enumerable.Range(1, count));

            await room.Phone.CommandAsync("QUEUE_UPDATE", new JsonObject { ["shuffle"] = false });
            room.Tv.State.Queue.Select(item => item.ItemId).Should().Equal(Enumerable.Range(1, count));
        });

    private sealed class Model(LivingRoom room, bool wraps)
    {
        private int lastId = 3;

        public List<int> Ids { get; } = [1, 2, 3];

        public int? Current { get; private set; } = 1;

        private int Index => Ids.IndexOf(Current ?? 0);

        public async Task ApplyAsync(Edit edit, int id, int other)
        {
            switch (edit)
            {
                case Edit.Append or Edit.Insert:
                    Ids.Insert(edit == Edit.Append ? Ids.Count : Ids.IndexOf(id), ++lastId);
                    await room.Phone.InsertAsync(room.Film("New"), edit == Edit.Append ? null : id);
                    break;
                case Edit.Remove:
                    var place = Index;
                    Ids.Remove(id);
                    Current = id == Current ? At(place) : Current;
                    await room.Phone.RemoveAsync(id);
                    break;
                case Edit.Move:
                    Ids.Remove(id);
                    Ids.Insert(id == other ? Ids.Count : Ids.IndexOf(other), id);
                    await room.Phone.MoveAsync(id, id == other ? null : other);
                    break;
                case Edit.Jump:
                    Current = id;
                    await room.Phone.JumpToAsync(id);
                    break;
                case Edit.Previous:
                    Current =
                        Index > 0 ? Ids[Index - 1]
                        : wraps ? Ids[^1]
                        : Current;
                    room.Tv.Remote.Previous();
                    break;
                case Edit.Next:
                    Current = At(Index + 1);
                    room.Tv.Remote.Next();
                    break;
                case Edit.Finish:
                    Current = At(Index + 1);
                    room.Advance(60);
                    break;
            }
        }

        private int? At(int index) =>
            index < Ids.Count ? Ids[index]
            : wraps && Ids.Count > 0 ? Ids[0]
            : null;
    }
}
