/**
 * Gathers the questions that come while one read is under way, and answers them with the next. Under
 * load many requests share a round trip, and no answer is older than its question.
 */
export class Gathered<Question, Answers> {
  private next: { questions: Question[]; answers: Promise<Answers> } | undefined;
  private running: Promise<unknown> = Promise.resolve();

  constructor(private readonly read: (questions: readonly Question[]) => Promise<Answers>) {}

  ask(question: Question): Promise<Answers> {
    if (!this.next) {
      const questions: Question[] = [];
      const answers = this.running.then(() => {
        this.next = undefined;
        return this.read(questions);
      });
      this.running = answers.catch(() => undefined);
      this.next = { questions, answers };
    }
    this.next.questions.push(question);
    return this.next.answers;
  }
}
