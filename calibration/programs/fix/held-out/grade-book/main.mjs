// Prints each course's average mark, from the enrolments of a school.
import { averageByCourse } from './marks.mjs';

const courses = ['algebra', 'biology', 'chemistry', 'drama', 'economics'];
const students = Array.from({ length: 4500 }, (_, i) => ({ number: `S${20_000 + i}`, isActive: i % 11 !== 0 }));
const enrolments = Array.from({ length: 12_000 }, (_, i) => ({
  student: `S${20_000 + ((i * 13) % 4500)}`,
  course: courses[i % courses.length],
  mark: 40 + ((i * 7) % 61),
}));

for (const [course, average] of averageByCourse(students, enrolments)) console.log(course, average.toFixed(2));
