/** Students who have left do not count. */
export function averageByCourse(students, enrolments) {
  const totals = new Map();
  for (const { student: number, course, mark } of enrolments) {
    const student = students.find((each) => each.number === number);
    if (!student?.isActive) continue;
    const total = totals.get(course) ?? { sum: 0, count: 0 };
    total.sum += mark;
    total.count++;
    totals.set(course, total);
  }
  return [...totals].map(([course, { sum, count }]) => [course, sum / count]);
}
